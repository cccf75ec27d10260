/**
 * The chips, as clocked hardware. Each is a short class that wires blocks to its own decoder.
 *
 * <p>A chip has two unrelated clocks. Instructions execute on the edge of the bus strobe that ends
 * them, so they need no oscillator and cannot outrun it. The oscillator scans the panel and counts
 * the busy time.
 */
package dev.comseg.chips;
