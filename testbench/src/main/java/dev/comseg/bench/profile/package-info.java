/** What a chip tells the board, the checks and the bus master about itself. */
package dev.comseg.bench.profile;
