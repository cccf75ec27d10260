package dev.comseg.bench.out.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Time;
import dev.comseg.bench.check.Margin;
import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.run.Settings;
import dev.comseg.waves.io.TextInput;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimingBandTest {
  @Test
  void aWaitOnAFourBitBusRunsFromTheInstructionToTheNextBytesFirstNibble() {
    String strobe = "wait 1ms; pin E 1; wait 1ms; pin E 0; wait 1us; pin db %s; wait 999us\n";
    StringBuilder script = new StringBuilder("chip ws0010\nbus 6800-4\n");
    script.append("wait 500ms; pin db 20\n");
    // A strobe ends every 3 ms from 502 ms: 2, then 28, then Clear Display at 514 ms.
    for (String next : List.of("20", "80", "00", "10", "00", "C0", "00")) {
      script.append(strobe.formatted(next));
    }
    Margin wait =
        Script.read(TextInput.of(script.toString(), "script"))
            .with(new Settings())
            .record(List.of())
            .margins()
            .stream()
            .filter(margin -> margin.limit().span().rule() == Rule.WRITE_WHILE_BUSY)
            .findFirst()
            .orElseThrow();

    FindingCards.Measurement band = FindingCards.measurement(wait);

    assertThat(band.from()).isEqualTo(Time.ms(514));
    assertThat(band.to()).isEqualTo(Time.ms(517));
  }
}
