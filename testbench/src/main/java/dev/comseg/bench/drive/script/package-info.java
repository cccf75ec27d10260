/** The .bench language. docs/scripts.md describes it. */
package dev.comseg.bench.drive.script;
