/** One whole experiment. */
package dev.comseg.bench.rig;
