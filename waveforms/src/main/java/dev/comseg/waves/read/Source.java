package dev.comseg.waves.read;

import dev.comseg.waves.read.Capture.Channel;
import java.util.List;
import java.util.function.DoubleConsumer;

/** A file in one of the formats, with its header read. */
interface Source {
  String format();

  default String comment() {
    return "";
  }

  List<Channel> channels();

  default List<Capture.Omitted> omitted() {
    return List.of();
  }

  SampleClock clock();

  /** Reads the file from its start, and puts the chosen channels' levels into the changes. */
  void play(int[] chosen, Changes changes, DoubleConsumer progress);
}
