/** Pictures of the glass: one frame as a PNG, or a whole run as a GIF. */
package dev.comseg.bench.out.picture;
