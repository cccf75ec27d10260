package dev.comseg.avr.image;

/**
 * A file is no firmware for an ATmega328P. The message says why, and leaves the name to its user.
 */
public final class BadImageException extends RuntimeException {
  BadImageException(String message) {
    super(message);
  }

  static BadImageException builtFor(String processor) {
    return new BadImageException(
        "this was built for "
            + processor
            + ", and only the ATmega328P is modelled; build it for an Arduino Uno or Nano, or with"
            + " -mmcu=atmega328p");
  }
}
