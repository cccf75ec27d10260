/** The glass. It sees the COM and SEG pins and its supply, and nothing else. */
package dev.comseg.bench.board.panel;
