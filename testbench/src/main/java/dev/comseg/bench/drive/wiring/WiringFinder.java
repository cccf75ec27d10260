package dev.comseg.bench.drive.wiring;

import dev.comseg.bench.Bus;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.traffic.Score;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.read.Capture;
import dev.comseg.waves.read.Capture.Channel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a wiring. It looks at the channels' activity only where their names do not settle it. */
public final class WiringFinder {
  /** The display's own pins come before those of an adapter in front of them. */
  private static final List<Bus> PREFERENCE =
      Stream.concat(
              Stream.of(
                  Bus.M6800_8,
                  Bus.M6800_4,
                  Bus.I8080_8,
                  Bus.I8080_4,
                  Bus.I2C,
                  Bus.SPI,
                  Bus.SPI4,
                  Bus.SPI3),
              Adapters.ALL.stream().map(Adapter::bus))
          .toList();

  /** So many characters have exercised every data line. */
  private static final int ENOUGH_TEXT = 16;

  /** A capture, a design or a processor. */
  @FunctionalInterface
  public interface Source {
    /**
     * Gives a sink the levels of up to 64 channels, from the start and at each change. The sink
     * throws when it has seen enough; let that pass.
     */
    void play(int[] channels, Capture.Sink sink);
  }

  private final Channels channels;
  private final Claims claims;
  private final Request request;
  private final @Nullable Bus named;
  private @Nullable Guess guess;
  private @Nullable Guess lastResort;

  private WiringFinder(String name, List<Channel> all, Request request) {
    this.request = request;
    channels = new Channels(name, all);
    claims = new Claims(channels, request);
    named = namedAmong(request.buses());
  }

  /**
   * Returns the wiring of some channels.
   *
   * @param name of the source, for messages
   * @throws UndecidedWiring if none fits, or two fit equally
   * @throws BadInputException if the request names what is not there
   */
  public static Wiring find(String name, List<Channel> channels, Request request, Source source) {
    return new WiringFinder(name, channels, request).find(source);
  }

  private Wiring find(Source source) {
    if (!namesSettleIt()) {
      Sample.take(source::play, claims, this::look);
    }
    Guess found = guess != null ? guess : lastResort;
    if (found == null) {
      return byName();
    }
    if (!request.buses().contains(found.bus())) {
      throw notOffered("traffic is that of", found.bus());
    }
    Guess rival = found.rival();
    if (rival != null) {
      throw channels.twoFit(
          "two wirings fit its traffic equally well; give either %s or %s"
              .formatted(option(found), option(rival)));
    }
    return wiring(found);
  }

  private boolean namesSettleIt() {
    if (named == null) {
      return false;
    }
    List<String> roles = Roles.neededBy(named);
    boolean sure =
        roles.stream().allMatch(role -> claims.isFirm(role) && claims.candidates(role).size() == 1);
    if (!Roles.isParallel(named)) {
      return sure && request.buses().size() == 1 && Lines.isSerial(named) && claims.has("CSB");
    }
    // A --map may have left out RW, or DB3..DB0.
    return sure && !(claims.anyGiven() && channels.count() > roles.size());
  }

  /** Tries each kind of bus, the named one first, and says whether more activity could matter. */
  private boolean look(Sample sample) {
    boolean parallel = named != null && Roles.isParallel(named);
    ParallelGuesser pins = new ParallelGuesser(sample, claims, request);
    I2cGuesser i2c = new I2cGuesser(sample, claims, request);
    guess = named == null || parallel ? pins.guess(parallel ? named : null) : null;
    if (guess == null && !(named != null && parallel && claims.areFirm(named))) {
      guess = Guess.better(i2c.guess(), new SerialGuesser(sample, claims, request).guess());
      if (guess == null && named != null && !parallel && request.address().isEmpty()) {
        guess = pins.guess(null);
      }
      lastResort = guess == null && !parallel ? i2c.likeliest() : null;
      lastResort = guess == null && lastResort == null ? pins.damaged() : lastResort;
    }
    return guess != null
        && guess.rival() == null
        && (guess.score().characters() >= ENOUGH_TEXT || !guess.channels().containsKey("DB0"));
  }

  private Wiring byName() {
    if (named != null) {
      claims.requireNoTie(named);
      return wiring(new Guess(named, claims.needed(named), Score.of(new int[0], false)));
    }
    Bus other = request.buses().size() > 1 ? namedAmong(PREFERENCE) : null;
    if (other != null && claims.areFirm(other)) {
      throw notOffered("channels make", other);
    }
    List<String> missing = missingFromLikeliestBus();
    throw channels.noneFits(
        "neither the names nor the activity of its channels tell %s; they are %s. Record from before the display's start-up, or say which is which with --map %s=NAME"
            .formatted(
                String.join(", ", missing), channels.listed(), String.join("=NAME,", missing)));
  }

  private List<String> missingFromLikeliestBus() {
    List<String> missing = List.of();
    long mostKnown = -1;
    for (Bus bus : List.of(Bus.M6800_4, Bus.I8080_4, Bus.I2C, Bus.SPI, request.buses().get(0))) {
      List<String> roles = Roles.neededBy(bus);
      long known = roles.stream().filter(claims::isFirm).count();
      if (request.buses().contains(bus) && known > mostKnown && known < roles.size()) {
        missing = roles.stream().filter(role -> !claims.isFirm(role)).toList();
        mostKnown = known;
      }
    }
    return missing.isEmpty() ? List.of("CSB") : missing;
  }

  /** Firm names come before doubtful ones. */
  private @Nullable Bus namedAmong(List<Bus> buses) {
    Bus doubtful = null;
    for (Bus bus : PREFERENCE) {
      boolean asked = buses.size() == 1 && Roles.neededBy(bus).stream().allMatch(claims::has);
      if (buses.contains(bus) && (asked || claims.make(bus))) {
        if (claims.areFirm(bus)) {
          return bus;
        }
        doubtful = doubtful == null ? bus : doubtful;
      }
    }
    return doubtful;
  }

  private BadInputException notOffered(String evidence, Bus bus) {
    return channels.noneFits(
        "its %s an %s bus, which this chip does not have; check --chip"
            .formatted(evidence, bus.id()));
  }

  private Wiring wiring(Guess found) {
    Map<String, Integer> roles = claims.completed(found.bus(), found.channels());
    Map<String, String> labels = new LinkedHashMap<>();
    roles.forEach((role, channel) -> labels.put(role, channels.label(channel)));
    boolean inferred =
        found.channels().entrySet().stream()
            .anyMatch(
                role ->
                    !claims.isFirm(role.getKey())
                        || !claims.candidates(role.getKey()).contains(role.getValue()));
    return new Wiring(
        found.bus(),
        roles,
        labels,
        found.address(),
        found.adapterPins(),
        inferred,
        remarksOn(found));
  }

  /** Four channels called DB0..DB3 may be a design's own numbering, or the commonest miswiring. */
  private List<String> remarksOn(Guess found) {
    Integer top = found.channels().get("DB7");
    return top != null && channels.label(top).toUpperCase(Locale.ROOT).endsWith("DB3")
        ? found
            .remarking(
                "The channels DB0..DB3 are taken for the display's DB4..DB7. If the wires really go to its DB0..DB3, move them: a 4-bit bus uses the upper lines.")
            .remarks()
        : found.remarks();
  }

  private String option(Guess found) {
    List<String> pairs = new ArrayList<>();
    if (found.adapterPins().isPresent()) {
      return "--adapter-pins " + found.adapterPins().get();
    }
    wiring(found).labels().forEach((role, label) -> pairs.add(role + "=" + label));
    String value = BadInputException.escape(String.join(",", pairs));
    return "--map "
        + (value.matches("[\\w=,.]*") ? value : "'" + value.replace("'", "'\\''") + "'");
  }
}
