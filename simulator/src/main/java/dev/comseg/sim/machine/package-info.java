/** What an engine must do, and the plain engine that defines it. */
package dev.comseg.sim.machine;
