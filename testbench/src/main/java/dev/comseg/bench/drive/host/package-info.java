/** The microprocessor's side of the bus. */
package dev.comseg.bench.drive.host;
