package dev.comseg.bench.out.model;

import static dev.comseg.bench.profile.DotMap.CELL_HEIGHT;
import static dev.comseg.bench.profile.DotMap.CELL_WIDTH;
import static dev.comseg.bench.profile.DotMap.TALL_CELL_HEIGHT;

import dev.comseg.bench.Panel;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.DotMap;
import dev.comseg.bench.profile.Technology;
import dev.comseg.bench.profile.Trait;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The panel in Verilog: the COM and SEG pins of each controller, and where they cross. */
final class GlassText {
  private GlassText() {}

  static ModelText of(Plan plan, Simulation board, TestPoints points) {
    Datasheet chip = plan.datasheet();
    boolean icons = chip.has(Trait.ICON_LINE);
    List<String> selected = new ArrayList<>();
    List<String> segments = new ArrayList<>();
    int coms = 0;
    int segs = 0;
    for (List<String> chain : plan.chipset().chains()) {
      Probe com = board.probe(chain.get(0) + ".com");
      selected.add((chip.technology() == Technology.OLED ? "~" : "") + points.wireOf(com));
      if (icons) {
        selected.add(points.wireOf(board.probe(chain.get(0) + ".icon")));
      }
      List<Probe> pins = chain.stream().map(name -> board.probe(name + ".seg")).toList();
      pins.forEach(seg -> segments.add(points.wireOf(seg)));
      coms = com.width() + (icons ? 1 : 0);
      segs = pins.stream().mapToInt(Probe::width).sum();
    }

    Panel panel = plan.setup().panel();
    boolean tall = chip.has(Trait.TALL_FONT) && !panel.isGraphic() && !panel.isSplit();
    int width = panel.isGraphic() ? panel.columns() : panel.columns() * CELL_WIDTH;
    int height = panel.isGraphic() ? panel.rows() : panel.rows() * CELL_HEIGHT;
    DotMap map = plan.chipset().dots();
    StringBuilder tracks = new StringBuilder();
    for (int y = 0; y < Math.max(height, tall ? TALL_CELL_HEIGHT : 0); y++) {
      int down = y;
      tracks.append(tracks(Integer.toString(y), width, x -> map.at(x, down)));
    }
    if (icons) {
      int line = coms - 1;
      tracks.append(tracks("ICON_ROW", width, x -> onLine(map.at(x, 0), line)));
    }
    return new ModelText("glass.v")
        .with("columns", panel.columns())
        .with("rows", panel.rows())
        .with("isGraphic", panel.isGraphic())
        .with("width", width)
        .with("height", height)
        .with("hasTallFont", tall)
        .with("hasIcons", icons)
        .with("coms", coms)
        .with("segs", segs)
        .with("selected", ModelText.fields(selected))
        .with("segments", ModelText.fields(segments))
        .with("tracks", tracks.toString().stripTrailing());
  }

  private static DotMap.Dot onLine(DotMap.Dot dot, int com) {
    return new DotMap.Dot(dot.controller(), com, dot.seg());
  }

  /** Returns a call for each stretch of a row whose SEG lines follow one another. */
  private static String tracks(String y, int width, IntFunction<DotMap.Dot> dotAt) {
    StringBuilder calls = new StringBuilder();
    int from = 0;
    for (int x = 1; x <= width; x++) {
      DotMap.Dot first = dotAt.apply(from);
      DotMap.Dot inStep = new DotMap.Dot(first.controller(), first.com(), first.seg() + x - from);
      if (x == width || !dotAt.apply(x).equals(inStep)) {
        calls.append(
            "      track(%s, %s, %s, %s, %s, %s);\n"
                .formatted(y, from, x - from, first.controller(), first.com(), first.seg()));
        from = x;
      }
    }
    return calls.toString();
  }
}
