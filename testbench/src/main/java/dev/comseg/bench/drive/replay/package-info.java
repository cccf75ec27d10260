/** Plays recorded pin levels into a board. */
package dev.comseg.bench.drive.replay;
