/** The panel's supply as a circuit: converters, their load, and what a voltmeter would show. */
package dev.comseg.bench.analog;
