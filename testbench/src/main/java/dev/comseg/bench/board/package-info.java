/** The chips, the wires between them, and all that is analog around them. */
package dev.comseg.bench.board;
