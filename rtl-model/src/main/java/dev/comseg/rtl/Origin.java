package dev.comseg.rtl;

/** The line of the user's description that is running when this object is made. */
final class Origin {
  // Filling in a stack is cheap; turning it into names is not, and waits for an error.
  private final Throwable stack = new Throwable();

  @Override
  public String toString() {
    for (StackTraceElement frame : stack.getStackTrace()) {
      String name = frame.getClassName();
      if (!name.startsWith(Origin.class.getPackageName() + ".") && !name.startsWith("java.")) {
        return frame.getFileName() + ":" + frame.getLineNumber();
      }
    }
    return "unknown line";
  }
}
