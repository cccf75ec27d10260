/** Parts that take a narrow bus in, and give the pins of a display out. */
package dev.comseg.bench.adapter;
