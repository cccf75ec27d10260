package dev.comseg.bench.out.hdl;

import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.out.trace.TraceRequest;
import dev.comseg.bench.profile.StartUp;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.text.Units;
import dev.comseg.sim.DelaySimulation;
import dev.comseg.waves.io.FileErrors;
import dev.comseg.waves.io.OutputFile;
import dev.comseg.waves.io.TextInput;
import dev.comseg.waves.write.VcdWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * One block of a board with a delay on every gate, fed by a script. The script runs twice: once to
 * find the edge that is most worth a look, and once to write the waveforms around it.
 *
 * @param block its path on the board
 */
public record DelayRun(Script script, Setup setup, String block, long delay) {
  /** Returns a start-up and some text, sent as soon as the chip's own reset is over. */
  public static Script shortScript(Setup setup) {
    Plan plan = Plan.of(setup);
    StringBuilder text = new StringBuilder();
    for (StartUp.Step step : plan.profile().quickStartUp(plan.spec()).steps()) {
      text.append(
              switch (step.kind()) {
                case NIBBLE -> "nibble " + Units.hex((int) step.value());
                case COMMAND -> "cmd " + Units.hex((int) step.value());
                case WAIT -> "wait " + step.value() + "ps";
              })
          .append('\n');
    }
    return Script.read(TextInput.of(text + "text \"Ripples and glitches\"", "the built-in script"));
  }

  public long clockPeriod() {
    return Time.ms(1000) / setup.fosc();
  }

  public Optional<Burst> busiestBurst(long from, long to) {
    BurstFinder finder = new BurstFinder(delay, from, to);
    run(finder);
    return finder.busiest();
  }

  /** Writes every signal and gate of the block in a window, and a view that opens on a burst. */
  public void write(TraceRequest request, Burst burst) {
    Path vcd = request.vcd();
    try (Scratch scratch = new Scratch(Path.of(System.getProperty("java.io.tmpdir")))) {
      Path draft = scratch.folder.resolve(vcd.getFileName());
      try (VcdWriter writer = VcdWriter.create(draft, "")) {
        WindowWriter window = new WindowWriter(writer, request.from(), request.to());
        window.endAt(run(window));
      }
      OutputFile.write(vcd, out -> Files.copy(draft, out));
    } catch (IOException e) {
      throw FileErrors.writing(vcd.toString(), e);
    }
    if (request.hasView()) {
      BurstView.of(vcd, burst, delay).write(request.view());
    }
  }

  /** Returns the time at which the run ended. */
  private long run(DelaySimulation.Listener listener) {
    Rig rig = new Rig(setup);
    DelaySimulation gates = DelaySimulation.following(rig.board().simulation(), block, delay);
    gates.onChange(listener);
    script.playOn(rig);
    rig.scan();
    gates.runUntil(rig.board().timeline().now());
    return gates.now();
  }
}
