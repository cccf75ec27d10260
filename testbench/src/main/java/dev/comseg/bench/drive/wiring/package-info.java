/**
 * Finds which of some named channels is which pin of the display: as the user says, else as their
 * names do, else from their activity.
 */
package dev.comseg.bench.drive.wiring;
