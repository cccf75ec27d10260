package dev.comseg.bench.out.hdl;

import dev.comseg.bench.out.report.Json;
import dev.comseg.rtl.GateReport;

/** The counts of {@code comseg gates --json}. */
public final class GateJson {
  private GateJson() {}

  public static void report(Json json, GateReport report) {
    json.text("chip", report.total().block())
        .object("total", total -> counts(total, report.total()))
        .objects(
            "blocks",
            report.blocks(),
            (of, block) -> counts(of.text("block", block.block()), block));
  }

  private static void counts(Json json, GateReport.Counts counts) {
    json.number("and", counts.and())
        .number("or", counts.or())
        .number("xor", counts.xor())
        .number("not", counts.not())
        .number("mux", counts.mux())
        .number("gates", counts.gates())
        .number("flip_flops", counts.flipFlops())
        .number("ram_bits", counts.ramBits())
        .number("rom_bits", counts.romBits())
        .number("depth", counts.deepest().depth())
        .text("deepest_from", counts.deepest().from())
        .text("deepest_to", counts.deepest().to());
  }
}
