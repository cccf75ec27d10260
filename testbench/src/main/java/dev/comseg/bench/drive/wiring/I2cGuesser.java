package dev.comseg.bench.drive.wiring;

import static dev.comseg.bench.traffic.LevelLog.channelsIn;

import dev.comseg.bench.Bus;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.text.Units;
import dev.comseg.bench.traffic.ClockEdges;
import dev.comseg.bench.traffic.I2cMessage;
import dev.comseg.bench.traffic.LevelLog;
import dev.comseg.bench.traffic.Score;
import dev.comseg.bench.traffic.Strobes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds an I2C bus among the channels, and the display among its devices. */
record I2cGuesser(Sample sample, Claims claims, Request request) {
  private static final List<String> ROLES = List.of("SCL", "SDA");
  private static final int CLOCK_CHANGES_A_BYTE = 18;
  private static final List<Integer> CONTROLLERS = List.of(0x3C, 0x3D);
  private static final int CONTINUES = 0x80;
  private static final int IS_DATA = 0x40;

  /** Returns the device whose traffic is a display's, if there is one. */
  @Nullable Guess guess() {
    Guess best = null;
    for (Map.Entry<Map<String, Integer>, List<I2cMessage>> bus : buses().entrySet()) {
      best = Guess.better(best, displayOn(bus.getKey(), bus.getValue()));
    }
    return best;
  }

  /**
   * Where no traffic makes sense, takes the busiest address that a display could have. That may be
   * one that nobody acknowledged, so that no byte followed.
   */
  @Nullable Guess likeliest() {
    Guess best = null;
    int most = 0;
    for (Map.Entry<Map<String, Integer>, List<I2cMessage>> bus : buses().entrySet()) {
      for (Map.Entry<Integer, List<I2cMessage>> device : byAddress(bus.getValue()).entrySet()) {
        int address = device.getKey();
        int weight = -1; // a scan of the bus addresses everyone once
        for (I2cMessage message : device.getValue()) {
          weight += message.acknowledged() ? message.bytes().size() : 1;
        }
        Bus likely = likelyAt(address);
        boolean plausible =
            claims.make(Bus.I2C) || device.getValue().stream().noneMatch(I2cMessage::acknowledged);
        if (weight > most && plausible && likely != null) {
          most = weight;
          Score none = Score.of(new int[0], false);
          best = new Guess(likely, bus.getKey(), none).at(address);
        }
      }
    }
    return best;
  }

  private @Nullable Bus likelyAt(int address) {
    if (request.buses().equals(List.of(Bus.I2C))
        || (request.buses().contains(Bus.I2C) && CONTROLLERS.contains(address))) {
      return Bus.I2C;
    }
    for (Adapter adapter : Adapters.ALL) {
      if (request.buses().contains(adapter.bus()) && adapter.addresses().contains(address)) {
        return adapter.bus();
      }
    }
    return null;
  }

  /** Returns the messages on each pair of channels that carries any. */
  private Map<Map<String, Integer>, List<I2cMessage>> buses() {
    LevelLog activity = sample.activity();
    long spare = sample.spare(ROLES);
    Map<Map<String, Integer>, List<I2cMessage>> buses = new LinkedHashMap<>();
    long clocks = sample.allowed("SCL", spare) & activity.changing(CLOCK_CHANGES_A_BYTE);
    for (int scl : channelsIn(clocks)) {
      ClockEdges edges = new ClockEdges(activity, scl, Integer.MAX_VALUE);
      for (int sda : channelsIn(sample.allowed("SDA", spare) & activity.changing(4))) {
        List<I2cMessage> messages = sda == scl ? List.of() : I2cMessage.on(edges, sda);
        if (!messages.isEmpty()) {
          Map<String, Integer> lines = new TreeMap<>();
          lines.put("SCL", sample.channelOf(scl));
          lines.put("SDA", sample.channelOf(sda));
          buses.put(lines, messages);
        }
      }
    }
    return buses;
  }

  private @Nullable Guess displayOn(Map<String, Integer> lines, List<I2cMessage> messages) {
    List<Guess> displays = new ArrayList<>();
    Guess best = null;
    for (Map.Entry<Integer, List<I2cMessage>> device : byAddress(messages).entrySet()) {
      boolean wanted = request.address().orElse(device.getKey()) == device.getKey();
      Guess guess = !wanted ? null : displayAt(device.getKey(), lines, device.getValue());
      if (guess != null) {
        displays.add(guess.at(device.getKey()));
        best = Guess.better(best, displays.get(displays.size() - 1));
      }
    }
    displays.remove(best);
    if (best == null || displays.isEmpty()) {
      return best;
    }
    String other = Units.hex(displays.get(0).address().orElseThrow());
    return best.remarking(
        "A second display at %s is ignored; --i2c-address %s shows it.".formatted(other, other));
  }

  private @Nullable Guess displayAt(
      int address, Map<String, Integer> lines, List<I2cMessage> messages) {
    Guess best = null;
    Score own = Score.of(withControlBytes(messages));
    if (request.considers(Bus.I2C) && own.convinces(Byte.SIZE)) {
      best = new Guess(Bus.I2C, lines, own);
    }
    List<List<Integer>> writes = messages.stream().map(I2cMessage::bytes).toList();
    for (Adapter adapter : Adapters.ALL) {
      if (request.considers(adapter.bus()) && adapter.addresses().contains(address)) {
        Guess guess = new PortGuesser(adapter, lines, writes).guess(request);
        // A part with registers comes later and wins a tie: to a plain port they are just glitches.
        if (guess != null && (best == null || !best.score().clearlyBeats(guess.score()))) {
          best = isOpened(adapter, writes) ? guess : guess.remarking(neverOpened(adapter));
        }
      }
    }
    return best;
  }

  private static boolean isOpened(Adapter adapter, List<List<Integer>> writes) {
    List<Integer> opening = adapter.opening();
    return opening.isEmpty()
        || writes.stream()
            .anyMatch(bytes -> bytes.indexOf(opening.get(0)) == 0 && bytes.size() > 1);
  }

  private static String neverOpened(Adapter adapter) {
    return "The %s's pins are never made outputs by a write to its register %s. If that came before the capture, give --before a script with init."
        .formatted(adapter.name(), Units.hex(adapter.opening().get(0)));
  }

  /** A controller's own I2C: a control byte gives RS, for one byte or for all that follow. */
  private static Strobes withControlBytes(List<I2cMessage> messages) {
    List<Integer> writes = new ArrayList<>();
    for (I2cMessage message : messages) {
      int control = -1;
      for (int value : message.bytes()) {
        if (control < 0) {
          control = value;
        } else {
          writes.add(value | ((control & IS_DATA) != 0 ? Strobes.RS : 0));
          control = (control & CONTINUES) != 0 ? -1 : control;
        }
      }
    }
    return Strobes.ofBytes(writes);
  }

  private static Map<Integer, List<I2cMessage>> byAddress(List<I2cMessage> messages) {
    Map<Integer, List<I2cMessage>> devices = new TreeMap<>();
    for (I2cMessage message : messages) {
      if (!message.isRead()) {
        devices.computeIfAbsent(message.address(), unused -> new ArrayList<>()).add(message);
      }
    }
    return devices;
  }
}
