package dev.comseg.bench.profile;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Panel;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.bench.spec.ExecutionTime;
import java.util.List;

/** All that differs from one controller to the next. Nothing else asks which chip it has. */
public interface Profile {
  Datasheet datasheet();

  /**
   * Chooses the chips that a panel needs, and says where their pins meet the glass.
   *
   * @throws IllegalArgumentException if the controller or the bus cannot drive such a panel
   */
  Chipset chipset(Panel panel, Bus bus);

  /** Describes one controller and the chips that follow it, and wires them to the board. */
  void place(Socket socket);

  AcTable limits(BoardSpec spec);

  /** Returns how long an instruction, or an access to the RAM, keeps the chip busy. */
  ExecutionTime executionTime(Transfer transfer);

  /** Returns the datasheet's initialisation, with the bus width and the lines filled in. */
  StartUp startUp(BoardSpec spec);

  /** Returns the least that gets text onto the pins soon after power-on, for slow engines. */
  StartUp quickStartUp(BoardSpec spec);

  /** Returns the supplies and oscillators over which the datasheet lets a chip vary. */
  Corners corners(BoardSpec spec);

  /** Finds the probes of a controller on a running board. One that is missing fails here. */
  Controller open(Site site);

  /** Returns the pins that every waveform shows, of a controller or of a chip that follows one. */
  List<String> tracedPins(boolean controller);

  /** Returns the datasheet's name for the reset pin. */
  default String resetPin() {
    return "resetb";
  }

  /** Returns the {@link Lines} that read as 1 while nothing drives them. */
  default int pulledUp(Bus bus) {
    return 0;
  }

  /** Returns those that read as 0. A line in neither set floats. */
  default int pulledDown(Bus bus) {
    return 0;
  }

  /** Says how firmware finds the first nibble of a byte again. */
  default String resynchronising() {
    return "Start up with a reset pulse, or with the nibbles 3 3 3 2, 2 ms apart.";
  }
}
