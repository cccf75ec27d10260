/** Draws timing diagrams of the bus as it was recorded, which is what the checks judged. */
class TimingDiagrams {
  static DIMENSION = 30;
  static NEARBY_EDGES = 5;

  constructor(bus, transfers, holds, end) {
    // A chip that was waited for is busy at other times than the recorded firmware met.
    const shown = bus.filter((track) => track.values.length > 1 && !(holds.total && track.name === 'busy'));
    const recorded = (time) => holds.toRecorded(time);
    this.tracks = [...shown, transfers].map((track) => (holds.total ? track.retimed(recorded) : track));
    this.end = recorded(end);
  }

  /** A setup time counts back from the later edge, and any other on from the earlier one. */
  static frame({ rule, from, to, limit }) {
    const [zero, reach] = rule.endsWith('-setup') ? [to, to - limit] : [from, from + limit];
    const first = Math.min(from, to, reach);
    const last = Math.max(from, to, reach);
    const margin = Math.max((last - first) * 0.4, 20 * NS);
    return { zero, reach, first: first - margin, last: last + margin };
  }

  /** Returns a figure of one measurement, with its limit. */
  of(measurement) {
    const { from, to, symbol, verdict } = measurement;
    const { zero, reach, first, last } = TimingDiagrams.frame(measurement);
    const tracks = measurement.onBus ? this.tracks : [];
    const needs = `${symbol}: at ${measurement.isMaximum ? 'most' : 'least'} ${measurement.limitText}`;
    const caption = `${measurement.sentence}, at ${instantText(to)}. The blue band is the limit.`;
    return this.#figure(caption, Lanes.heightOf(tracks) + 2 * TimingDiagrams.DIMENSION, (surface) => {
      const lanes = new Lanes(surface, tracks, first, last);
      const colour = { broken: 'error', unjudged: 'note', kept: 'kept' }[verdict];
      surface.use('accent', 0.12).box(lanes.x(zero), AXIS, lanes.x(reach) - lanes.x(zero), surface.height - AXIS);
      lanes.draw(zero, this.end);
      this.#dimension(lanes, 2, 'accent', zero, reach, needs);
      this.#dimension(lanes, 1, colour, from, to, `measured ${measurement.measuredText}`);
    });
  }

  /** Returns a figure of the bus around a time, for a finding that has no limit. */
  around(time) {
    const count = TimingDiagrams.NEARBY_EDGES;
    const distances = this.tracks
      .flatMap(({ times }) => times.slice(Math.max(1, indexAt(times, time) - count), indexAt(times, time) + count))
      .map((edge) => Math.abs(edge - time))
      .sort((a, b) => a - b);
    const reach = 1.2 * (distances.slice(0, 2 * count).at(-1) || MS);
    return this.#figure(`The bus around ${instantText(time)}.`, Lanes.heightOf(this.tracks), (surface) => {
      const lanes = new Lanes(surface, this.tracks, time - reach, time + reach);
      lanes.draw(time, this.end);
      surface.use('accent').line([lanes.x(time), AXIS], [lanes.x(time), lanes.bottom]);
    });
  }

  #figure(caption, height, paint) {
    const canvas = element('canvas', { role: 'img', 'aria-label': 'Timing diagram' });
    new Surface(canvas, () => height, paint);
    return element('figure', {}, canvas, element('figcaption', { class: 'hint' }, caption));
  }

  #dimension(lanes, row, colour, from, to, label) {
    const { surface } = lanes;
    const y = lanes.bottom + row * TimingDiagrams.DIMENSION - 6;
    const [left, right] = [lanes.x(Math.min(from, to)), lanes.x(Math.max(from, to))];
    surface.use(colour).line([left, y], [right, y]);
    surface.line([left + 5, y - 3], [left, y], [left + 5, y + 3]);
    surface.line([right - 5, y - 3], [right, y], [right - 5, y + 3]);
    const half = surface.pen.measureText(label).width / 2;
    surface.text(label, clamp((left + right) / 2, half, surface.width - half), y - 10, 'center');
    surface.use(colour, 0.7).pen.setLineDash([3, 3]);
    [left, right].forEach((x) => surface.line([x, AXIS], [x, lanes.bottom]));
    surface.pen.setLineDash([]);
    [left, right].forEach((x) => surface.line([x, y - 4], [x, y + 4]));
  }
}

/** Moves all views to a measurement. */
function goToMeasurement(measurement, holds, cursor) {
  const { first, last } = TimingDiagrams.frame(measurement);
  cursor.moveTo(holds.toElapsed(measurement.to), 2 * (holds.toElapsed(last) - holds.toElapsed(first)));
}
