package dev.comseg.bench.out.model;

import static dev.comseg.bench.Chip.HD44780;
import static dev.comseg.bench.Chip.WS0010;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Setup;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only Verilog has: x and z on the pins, and a time 0 that need not be power-on. */
class ModelPinsTest {
  private static final Setup OLED = Setup.of(WS0010).withPanel("8x1");
  private static final Setup LCD = Setup.of(HD44780).withPanel("8x1");

  private static final String PARALLEL =
      """
      reg rs = 0, rw = 0, e = 0;
      reg [7:0] out = 8'bz;
      wire [7:0] db = out;
      task strobe; begin #100 e = 1; #500 e = 0; #500; end endtask
      task look; $display("db %b", db); endtask
      """;

  @TempDir Path folder;

  /** The WS0010 has tACC = 180 ns and tOD = 10 ns. */
  @Test
  void readDataIsXUntilTheAccessTimeIsOverAndLingersAfterTheStrobe() {
    ModelRun run =
        ModelRun.of(
            OLED,
            folder,
            500,
            PARALLEL,
            """
            out = 8'h85; strobe;
            out = 8'bz; rw = 1;
            #100 look; e = 1;
            #1 look; #178 look; #1 look;
            #100 e = 0;
            #9 look; #2 look;
            #500 e = 1; #179 e = 0; #1;
            """);

    assertThat(run.lines("db (.*)"))
        .containsExactly("zzzzzzzz", "xxxxxxxx", "xxxxxxxx", "00000101", "00000101", "zzzzzzzz");
    assertThat(run.messages())
        .containsExactlyInAnyOrder(
            "The data was read 179 ns after the strobe began; tACC68 needs 180 ns",
            "E was high for 179 ns in a read; tPW68(R) needs 250 ns");
  }

  /** A status read is RS = 0, R/W = 1 and a dummy byte, and then tACCS = 80 ns for each bit. */
  @Test
  void eachBitOnSdoHasItsOwnAccessTime() {
    ModelRun run =
        ModelRun.of(
            OLED.withBus(Bus.SPI),
            folder,
            500,
            """
            reg csb = 1, scl = 0, sdi = 0;
            wire sdo;
            reg [7:0] early, late;
            task clock(input value);
              begin
                {scl, sdi} = {1'b0, value};
                #79 early = {early, sdo};
                #1 late = {late, sdo};
                #100 scl = 1;
                #150;
              end
            endtask
            integer i;
            """,
            """
            #200 csb = 0;
            for (i = 9; i >= 0; i = i - 1) clock(10'h085 >> i);
            csb = 1; #200 csb = 0;
            for (i = 17; i >= 0; i = i - 1) clock(i == 16);
            $display("sdo %b %b", early, late);
            """);

    assertThat(run.lines("sdo (.*)")).containsExactly("xxxxxxxx 00000101");
    assertThat(run.breaches()).isEmpty();
  }

  @Test
  void aDriverThatKeepsTheLinesInAReadIsCaughtEvenIfItsBitsAreTheChips() {
    String reads = "rw = 1; strobe; out = 8'h00; strobe; out = 8'bz; strobe;";

    assertThat(ModelRun.of(LCD, folder, 10, PARALLEL, reads).breaches())
        .containsExactly(
            new ModelRun.Breach(
                "bus-contention",
                1200,
                "The microprocessor drove the data lines while the chip answered a read"));
  }

  @Test
  void aLineWithNoLevelIsAnErrorUnlessAPullUpDecidesIt() {
    String writes =
        """
        out = 8'b1000_zzzz; strobe; #50000;
        out = 8'b100x_0000; strobe; #50000;
        {rs, out} = 9'bz_0100_0001; strobe; #50000;
        e = 1'bx; repeat (20) #100 out = ~out;
        """;
    String deadStrobe = "E was x or z while the other lines carried a transfer";

    assertThat(ModelRun.of(LCD, folder, 10, PARALLEL, writes).messages())
        .containsExactly("DB4 was x or z as it was latched", deadStrobe);
    assertThat(ModelRun.of(OLED, folder, 500, PARALLEL, writes).messages())
        .containsExactly(
            "DB4 was x or z as it was latched", "RS was x or z as it was latched", deadStrobe);
  }

  @Test
  void theInternalResetGoesOnFromWherePoweredMsLeavesIt() {
    String poll =
        """
        out = 8'h30; strobe;
        out = 8'bz; rw = 1; #100 e = 1; #500 wait (!db[7]);
        $display("ready %0d", $time / 10000);
        """;

    ModelRun run = ModelRun.of(LCD, folder, 9, PARALLEL, poll);

    assertThat(run.messages()).singleElement().asString().startsWith("A write came 9.001 ms after");
    assertThat(Integer.parseInt(run.lines("ready (.*)").get(0))).isBetween(98, 100);
  }

  @Test
  void linesThatChangeWithTheLatchingEdgeAreTakenAsTheyWereInWhateverOrderTheyArrive() {
    String writes =
        """
        out = 8'h85; #100 e = 1;
        #500 out = 8'hff; rs = 1; #0 e <= 0;
        #50000 {rs, rw, out} = 10'b01_zzzz_zzzz;
        #100 e = 1; #500 look;
        """;

    ModelRun run = ModelRun.of(LCD, folder, 10, PARALLEL, writes);

    assertThat(run.lines("db (.*)")).containsExactly("00000101");
    assertThat(run.breaches())
        .extracting(ModelRun.Breach::rule)
        .containsExactlyInAnyOrder("address-hold", "data-hold");
  }

  @Test
  void aBackpackAcknowledgesItsAddressAloneAndGivesTheChipsAnswer() {
    ModelRun run =
        ModelRun.of(
            LCD.withBus(Bus.PCF8574),
            folder,
            0,
            """
            reg scl = 1, level = 1;
            wire sda = level ? 1'bz : 1'b0;
            reg [8:0] seen;
            task send(input [8:0] bits);
              repeat (9) begin
                {scl, level} = {1'b0, bits[8]};
                #5000 scl = 1;
                {seen, bits} = {seen[7:0], sda, bits[7:0], 1'b0};
                #5000;
              end
            endtask
            task start(input [7:0] address);
              begin
                {scl, level} = 2'b01; #5000 scl = 1; #5000 level = 0; #5000 send({address, 1'b1});
                $display("sda %b", seen[0]);
              end
            endtask
            """,
            """
            start(8'h7e);
            start(8'h4e); send({8'hfe, 1'b1}); // RS = 0, RW = 1, E = 1
            start(8'h4f); send(9'h1ff); $display("sda %h", seen[8:1]);
            """);

    // Busy with its internal reset, and AC = 0.
    assertThat(run.lines("sda (.*)")).containsExactly("1", "0", "0", "8e");
  }

  @Test
  void aDarkScreenHasItsPresentReason() {
    String on = "out = 8'h0c; strobe; out = 8'h13; strobe; lcd.show;";

    assertThat(ModelRun.of(OLED, folder, 500, PARALLEL, "lcd.show; " + on).lines("(The .*?)\\..*"))
        .containsExactly(
            "The display is switched off (D = 0)", "The display is on, but no converter is");
  }

  @Test
  void aClockOutsideItsRangeIsReportedAtTheStart() {
    ModelRun run = ModelRun.of(LCD.withFosc(100_000), folder, 0, PARALLEL, "#1;");

    assertThat(run.breaches()).extracting(ModelRun.Breach::rule).containsExactly("clock-frequency");
  }
}
