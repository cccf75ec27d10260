/** Runs a user's clocked hardware as the driver of the display's pins. */
package dev.comseg.bench.drive.cosim;
