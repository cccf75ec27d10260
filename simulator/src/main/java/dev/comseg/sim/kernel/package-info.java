/** What runs behind the exported classes: a machine, the time, and those who listen. */
package dev.comseg.sim.kernel;
