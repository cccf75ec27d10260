package dev.comseg.cli;

import dev.comseg.bench.out.hdl.Burst;
import dev.comseg.bench.out.hdl.DelayRun;
import dev.comseg.bench.out.hdl.TimingReport;
import dev.comseg.bench.out.report.Json;
import dev.comseg.bench.text.Units;

/** What a run with gate delays found, and the files that show it. */
record DelayResult(DelayRun run, Burst busiest, TimingReport timing, OutputPaths files) {
  String text() {
    return """
        %s, with %s in every gate and flip-flop.
        Its busiest edge is at %s: %s, %s of them more than once, and all is quiet after %s.
        %s%s"""
        .formatted(
            run.block(),
            Units.span(run.delay()),
            Units.milliseconds(busiest.start(), 6),
            Units.count(busiest.gatesThatMove(), "gate") + " changed",
            busiest.gatesThatGlitch(),
            Units.span(busiest.length()),
            timing.misses(),
            files.summary());
  }

  void fields(Json json) {
    json.text("block", run.block())
        .nanoseconds("gate_delay_ns", run.delay())
        .nanoseconds("edge_ns", busiest.start())
        .nanoseconds("settling_ns", busiest.length())
        .number("gates_changed", busiest.gatesThatMove())
        .number("gates_glitched", busiest.gatesThatGlitch())
        .texts("files", files.claimed());
    timing.verdict(json);
  }
}
