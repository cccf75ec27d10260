package dev.comseg.bench.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What drove the pins in a run.
 *
 * @param pins for each pin, its channel, port or processor pin; none for a script
 * @param inferred whether their activity chose any of them
 * @param remarks whole sentences on what was assumed or left out
 */
public record Connections(Map<String, String> pins, boolean inferred, List<String> remarks) {
  public static final Connections NONE = new Connections(Map.of(), false, List.of());

  public Connections {
    pins = Collections.unmodifiableMap(new LinkedHashMap<>(pins));
    remarks = List.copyOf(remarks);
  }

  public Connections remarking(String remark) {
    return new Connections(
        pins, inferred, Stream.concat(remarks.stream(), Stream.of(remark)).toList());
  }
}
