package dev.comseg.bench.out.picture;

import static dev.comseg.bench.out.picture.Scripts.WS0010;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Screen;
import dev.comseg.bench.Time;
import dev.comseg.bench.run.Report;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GifTest {
  private static final String SCROLLING =
      WS0010 + "text \"Hello\"\nrepeat 60 {\nwait 100ms\ncmd 1C\n}\n";

  /** What a viewer shows after a frame, and for how many hundredths of a second. */
  private record Shown(ByteBuffer shades, int delay) {}

  @TempDir Path folder;
  private final List<String> remarks = new ArrayList<>();

  @Test
  void anRw1067BlinksEvery370Milliseconds() throws IOException {
    record("chip rw1067\nwait 50ms\ncmd 30 0D 01 06\nwait 3s\n", 600);
    List<Shown> frames = play();

    assertThat(frames).hasSizeBetween(8, 11);
    for (int i = 2; i < frames.size() - 2; i++) {
      assertThat(frames.get(i).delay).isBetween(35, 39); // to within a frame of 12.6 ms
      assertThat(frames.get(i).shades).isNotEqualTo(frames.get(i + 1).shades);
      assertThat(frames.get(i).shades).isEqualTo(frames.get(i + 2).shades);
    }
    assertThat(remarks).isEmpty();
  }

  @Test
  void aLongFilmIsThinnedAndSaysSoButKeepsItsLengthAndItsEnd() throws IOException {
    Report report = record(SCROLLING + "cmd 02\nwait 2s\n", 16);
    List<Shown> frames = play();

    assertThat(frames).hasSizeBetween(9, 16);
    assertThat(frames.stream().mapToLong(Shown::delay).sum())
        .isEqualTo(report.time() / Time.ms(10));
    assertThat(frames.get(frames.size() - 1).shades).isEqualTo(shadesOf(report.screen()));
    assertThat(remarks).singleElement().asString().contains("run.gif", "more than 16 pictures");
  }

  @Test
  void thePanelGoesDarkWhileResetStopsTheScan() throws IOException {
    record(WS0010 + "text \"Hi\"\nwait 1s\npin RESETB 0\nwait 3s\npin RESETB 1\n", 600);
    List<Shown> frames = play();
    Shown last = frames.get(frames.size() - 1);

    assertThat(last.delay).isBetween(300, 310);
    assertThat(last.shades).isEqualTo(frames.get(0).shades);
    assertThat(frames).allMatch(frame -> frame.delay >= 2);
  }

  @Test
  void theGlassIsTallEnoughForA5x10FontThatIsChosenLater() throws IOException {
    Report report = record("panel 16x1\n" + WS0010 + "wait 50ms\ncmd 34\ntext \"gy\"\n", 600);
    List<Shown> frames = play();

    assertThat(report.screen().dots()).hasSize(11);
    assertThat(frames.get(frames.size() - 1).shades).isEqualTo(shadesOf(report.screen()));
  }

  @Test
  void aStillThatOutlastsTheFormatsLongestDelayIsRepeated() throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("run.gif"));
        Gif gif = new Gif(out)) {
      gif.add(paintingOf(Drawn.filled("8x1", 40, 8, "#")), 100_000);
    }

    assertThat(play()).extracting(Shown::delay).containsExactly(65_535, 100_000 - 65_535);
  }

  private Report record(String script, int mostPictures) {
    Path file = folder.resolve("run.gif");
    return Scripts.record("run.bench", script, new GifRecorder(file, remarks::add, mostPictures));
  }

  private List<Shown> play() throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    List<Shown> frames = new ArrayList<>();
    try (ImageInputStream in = ImageIO.createImageInputStream(folder.resolve("run.gif").toFile())) {
      reader.setInput(in);
      BufferedImage view = reader.read(0);
      for (int i = 0; i < reader.getNumImages(/* allowSearch= */ true); i++) {
        IIOMetadataNode frame =
            (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
        int left = number(frame, "ImageDescriptor", "imageLeftPosition");
        int top = number(frame, "ImageDescriptor", "imageTopPosition");
        view.getRaster().setRect(left, top, reader.read(i).getRaster());
        Object pixels =
            view.getRaster().getDataElements(0, 0, view.getWidth(), view.getHeight(), null);
        int delay = number(frame, "GraphicControlExtension", "delayTime");
        frames.add(new Shown(ByteBuffer.wrap((byte[]) pixels), delay));
      }
    }
    return frames;
  }

  private static int number(IIOMetadataNode frame, String node, String attribute) {
    return Integer.parseInt(
        ((IIOMetadataNode) frame.getElementsByTagName(node).item(0)).getAttribute(attribute));
  }

  private static Painting paintingOf(Screen screen) {
    return new Painting(screen, screen.brightness(), new Geometry(screen, Geometry.COARSE));
  }

  private static ByteBuffer shadesOf(Screen screen) {
    return ByteBuffer.wrap(paintingOf(screen).shades);
  }
}
