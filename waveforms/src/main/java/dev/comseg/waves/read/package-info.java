/** Streams logic-analyser captures and VCDs. Start at {@link dev.comseg.waves.read.Capture}. */
package dev.comseg.waves.read;
