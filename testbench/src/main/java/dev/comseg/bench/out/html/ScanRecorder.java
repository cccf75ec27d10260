package dev.comseg.bench.out.html;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.out.trace.Signals;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.text.Units;
import dev.comseg.sim.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Records the scan. Signals that change once a line are followed by listeners. A listener on a
 * shift register would slow the whole run down, so those are filmed instead: looked at on every
 * clock edge, but only for the few frames after something has happened.
 */
final class ScanRecorder {
  private static final String SHIFT_REGISTER = "shift_register";
  private static final String LATCH = "latch";
  private static final List<String> EACH_CLOCK = List.of("d", SHIFT_REGISTER, "sync", "lat", "cl1");
  private static final List<String> EACH_LINE = List.of(LATCH, "seg", "com", "icon", "m");

  private static final int MOST_FOLLOWED_CHANGES = 200_000;
  private static final int MOST_FILMED_CHANGES = 400_000;
  private static final int MOST_FILMED_EDGES = 2_000_000;

  /** Two of the longest frames. It ends a clip in which the scan stands still. */
  private static final int CLIP_EDGES = 90_000;

  private final Board board;
  private final Timeline timeline;
  private final List<Tap> taps = new ArrayList<>();
  private final List<Tap> filmed = new ArrayList<>();
  private final Track.Builder frameTrack = new Track.Builder("frame", Integer.SIZE);
  private long frames;

  private boolean following = true;
  private long followedChanges;
  private long followedUntil;

  private boolean filming;
  private long filmedChanges;
  private long filmedEdges;
  private long clipEndFrame;
  private long clipEndEdge;
  private long nextRareClip;
  private long firstMissedClip = -1;

  ScanRecorder(Rig rig) {
    board = rig.board();
    timeline = board.timeline();
    Map<String, Probe> signals = new Signals(board).all();
    for (List<String> chain : board.chipset().chains()) {
      for (String chip : chain) {
        boolean leads = chip.equals(chain.get(0));
        filmed.addAll(tap(signals, chip, leads ? EACH_CLOCK : List.of(SHIFT_REGISTER)));
        for (Tap tap : tap(signals, chip, leads ? EACH_LINE : List.of(LATCH, "seg"))) {
          tap.onChange(() -> follow(tap));
        }
      }
    }
    rig.glass().onFrame(this::nextFrame);
    filmFromHere();
  }

  /** Films the rest of this frame, and the next. */
  void filmFromHere() {
    film(2);
  }

  /** Films the frame that is just beginning. */
  void filmThisFrame() {
    film(1);
  }

  /** Once the film is used up, the run must grow by half from one clip to the next. */
  private void film(int frameEnds) {
    long now = timeline.elapsed();
    if (filmedChanges > MOST_FILMED_CHANGES || filmedEdges > MOST_FILMED_EDGES) {
      if (filming || now < nextRareClip) {
        firstMissedClip = firstMissedClip < 0 ? now : firstMissedClip;
        return;
      }
      nextRareClip = now + now / 2;
    }
    clipEndFrame = Math.max(clipEndFrame, frames + frameEnds);
    clipEndEdge = filmedEdges + CLIP_EDGES;
    if (!filming) {
      filming = true;
      taps.forEach(tap -> tap.look(now));
      frameTrack.set(now, Long.toString(frames));
      shoot();
    }
  }

  List<Track> tracks() {
    List<Track> tracks = new ArrayList<>(List.of(frameTrack.build()));
    taps.forEach(tap -> tracks.add(tap.track()));
    return tracks;
  }

  List<String> omissions() {
    List<String> omissions = new ArrayList<>();
    if (firstMissedClip >= 0) {
      String time = Units.span(firstMissedClip);
      omissions.add("From " + time + " on, only a few frames are filmed for slow motion.");
    }
    if (!following) {
      String time = Units.span(followedUntil);
      omissions.add("From " + time + " on, COM and SEG are kept only in filmed frames.");
    }
    return omissions;
  }

  /** Taps those of the signals that a chip has, as a pin or in its segment driver. */
  private List<Tap> tap(Map<String, Probe> signals, String chip, List<String> names) {
    List<Tap> found = new ArrayList<>();
    String scope = "board." + chip + ".";
    for (String name : names) {
      Probe probe = signals.getOrDefault(scope + name, signals.get(scope + "segments." + name));
      if (probe != null) {
        found.add(new Tap(scope + name, probe));
      }
    }
    taps.addAll(found);
    return found;
  }

  private void follow(Tap tap) {
    if (following || filming) {
      tap.look(timeline.elapsed());
    }
    if (following && ++followedChanges > MOST_FOLLOWED_CHANGES) {
      following = false;
      followedUntil = timeline.elapsed();
      if (!filming) {
        pause();
      }
    }
  }

  private void nextFrame() {
    frames++;
    if (following || filming) {
      frameTrack.set(timeline.elapsed(), Long.toString(frames));
    }
  }

  private void shoot() {
    if (frames >= clipEndFrame || ++filmedEdges > clipEndEdge || !board.oscillator().isRunning()) {
      filming = false;
      pause();
      return;
    }
    for (Tap tap : filmed) {
      filmedChanges += tap.look(timeline.elapsed()) ? 1 : 0;
    }
    timeline.at(board.simulation().oscillator().nextEdge(), this::shoot);
  }

  private void pause() {
    (following ? filmed : taps).forEach(tap -> tap.pause(timeline.elapsed()));
    if (!following) {
      frameTrack.set(timeline.elapsed(), Track.LEFT_OUT);
    }
  }
}
