package dev.comseg.bench.out.picture;

import static java.awt.image.BufferedImage.TYPE_BYTE_INDEXED;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes paintings of one size as a GIF that loops. Each frame holds only what has changed. */
final class Gif implements Closeable {
  /** The format counts hundredths of a second in 16 bits. */
  private static final long LONGEST_DELAY = 65_535;

  private static final byte[] LOOP_FOR_EVER = {1, 0, 0};

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageWriteParam options = writer.getDefaultWriteParam();
  private final ImageOutputStream out;
  private byte[] shown = {};

  Gif(OutputStream stream) throws IOException {
    out = new MemoryCacheImageOutputStream(stream);
    options.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    writer.setOutput(out);
    writer.prepareWriteSequence(null);
  }

  void add(Painting painting, long centiseconds) throws IOException {
    for (long left = centiseconds; left > 0; left -= LONGEST_DELAY) {
      Rectangle area = changedArea(painting);
      BufferedImage image = crop(painting, area);
      IIOMetadata metadata = metadata(image, area, Math.min(left, LONGEST_DELAY));
      writer.writeToSequence(new IIOImage(image, null, metadata), options);
      out.flush();
      shown = painting.shades;
    }
  }

  /** Ends the file, and leaves its stream open. */
  @Override
  public void close() throws IOException {
    writer.endWriteSequence();
    writer.dispose();
    out.close();
  }

  /** A frame cannot be empty, so with no change this is one pixel. */
  private Rectangle changedArea(Painting painting) {
    if (shown.length == 0) {
      return new Rectangle(painting.width, painting.height);
    }
    int first = Math.max(0, Arrays.mismatch(shown, painting.shades));
    Rectangle area = new Rectangle(first % painting.width, first / painting.width, 0, 0);
    for (int at = first; at < shown.length; at++) {
      if (shown[at] != painting.shades[at]) {
        area.add(at % painting.width, at / painting.width);
      }
    }
    area.setSize(area.width + 1, area.height + 1); // add() leaves a point on the border outside
    return area;
  }

  private static BufferedImage crop(Painting painting, Rectangle area) {
    IndexColorModel colours =
        new IndexColorModel(
            Byte.SIZE, Look.SHADES, painting.look.palette(), 0, /* hasalpha= */ false);
    BufferedImage image = new BufferedImage(area.width, area.height, TYPE_BYTE_INDEXED, colours);
    for (int y = 0; y < area.height; y++) {
      int start = (area.y + y) * painting.width + area.x;
      byte[] row = Arrays.copyOfRange(painting.shades, start, start + area.width);
      image.getRaster().setDataElements(0, y, area.width, 1, row);
    }
    return image;
  }

  private IIOMetadata metadata(BufferedImage image, Rectangle area, long delay) throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), options);
    String format = metadata.getNativeMetadataFormatName();
    IIOMetadataNode root = new IIOMetadataNode(format);

    IIOMetadataNode place = child(root, "ImageDescriptor");
    place.setAttribute("imageLeftPosition", String.valueOf(area.x));
    place.setAttribute("imageTopPosition", String.valueOf(area.y));
    place.setAttribute("imageWidth", String.valueOf(area.width));
    place.setAttribute("imageHeight", String.valueOf(area.height));
    place.setAttribute("interlaceFlag", "FALSE");

    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "FALSE");
    control.setAttribute("transparentColorIndex", "0");
    control.setAttribute("delayTime", String.valueOf(delay));

    if (shown.length == 0) {
      IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(LOOP_FOR_EVER);
    }
    metadata.setFromTree(format, root);
    return metadata;
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
    IIOMetadataNode child = new IIOMetadataNode(name);
    parent.appendChild(child);
    return child;
  }
}
