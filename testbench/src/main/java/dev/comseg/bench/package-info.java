/** A display module on the bench: drive its pins, look at its screen, read what went wrong. */
package dev.comseg.bench;
