package dev.comseg.waves.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.zip.ZipException;

/** Puts the system's I/O failures into plain words. */
public final class FileErrors {
  private FileErrors() {}

  public static BadInputException reading(String file, IOException failure) {
    String text;
    if (failure instanceof NoSuchFileException) {
      text = "no such file; check the name and the folder";
    } else if (failure instanceof ZipException || failure instanceof EOFException) {
      text = "the compressed data is damaged or cut off; copy or save the file again";
    } else {
      text = "cannot read: " + reason(failure);
    }
    return refusal(file, text, failure);
  }

  public static BadInputException writing(String file, IOException failure) {
    return refusal(file, "cannot write: " + reason(failure) + "; choose another place", failure);
  }

  private static BadInputException refusal(String file, String text, IOException cause) {
    BadInputException refusal = new BadInputException(file, text);
    refusal.initCause(cause);
    return refusal;
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such folder";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file stands where a folder is needed";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null ? "input/output error" : reason.toLowerCase(Locale.ROOT);
  }
}
