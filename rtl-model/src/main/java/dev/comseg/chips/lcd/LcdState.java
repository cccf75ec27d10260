package dev.comseg.chips.lcd;

/** All that instructions write and the scan reads. */
record LcdState(Rw1067Decoder decoder, LcdAddressCounter address, LineShifts shifts, LcdRam ram) {}
