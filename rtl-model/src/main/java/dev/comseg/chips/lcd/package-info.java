/** The RW1067 LCD controller and its RW1060 extension driver. */
package dev.comseg.chips.lcd;
