/**
 * The HTML report. These classes record a run in bounded memory; the scripts among this package's
 * resources draw it.
 */
package dev.comseg.bench.out.html;
