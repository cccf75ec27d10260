/** Reads text as people save it, writes files whole or not at all, and says what went wrong. */
package dev.comseg.waves.io;
