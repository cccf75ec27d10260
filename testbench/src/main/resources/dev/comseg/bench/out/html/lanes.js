const LANE = 22;
const AXIS = 20;

/** Draws tracks as waveforms, in a time that depends on the width and not on the number of changes. */
class Lanes {
  static heightOf = (tracks) => AXIS + tracks.length * LANE;

  constructor(surface, tracks, from, to) {
    Object.assign(this, { surface, tracks, from, to });
    const longest = Math.max(...tracks.map((track) => surface.pen.measureText(track.name).width), 0);
    this.left = Math.min(longest + 10, surface.width / 3);
    this.scale = (surface.width - this.left) / (to - from);
    this.bottom = Lanes.heightOf(tracks);
  }

  x(time) {
    return clamp(this.left + (time - this.from) * this.scale, this.left, this.surface.width);
  }

  timeAt(x) {
    return this.from + (x - this.left) / this.scale;
  }

  /** The axis counts from `zero`, and the tracks stop at `end`. */
  draw(zero, end) {
    this.#axis(zero);
    this.tracks.forEach((track, i) => {
      const top = AXIS + i * LANE + 4;
      this.surface.use('ink').text(this.surface.fitted(track.name, this.left - 4), 0, top + 8);
      this.#lane(track, top, top + LANE - 7, end);
    });
  }

  #axis(zero) {
    const { surface } = this;
    const [unit, size] = unitFor(Math.max(Math.abs(this.from - zero), Math.abs(this.to - zero)));
    const least = (unitFor(this.to - this.from)[1] < size ? 115 : 75) / this.scale;
    const power = 10 ** Math.floor(Math.log10(least));
    const step = [1, 2, 5, 10].find((factor) => factor * power >= least) * power;
    const decimals = Math.max(0, Math.ceil(Math.log10(size / step) - 1e-9));
    for (let tick = Math.ceil((this.from - zero) / step); tick * step + zero < this.to; tick++) {
      const x = this.x(tick * step + zero);
      const label = `${((tick * step) / size).toFixed(decimals)} ${unit}`;
      surface.use('rule').line([x, 2], [x, this.bottom]);
      if (surface.fitted(label, surface.width - x - 4) === label) {
        surface.use('faint').text(label, x + 4, 8);
      }
    }
  }

  #lane(track, top, bottom, end) {
    const { times, values } = track;
    let i = Math.max(0, indexAt(times, this.from));
    while (times[i] < this.to) {
      const left = this.x(times[i]);
      const right = this.x(times[i + 1] ?? end);
      if (right - left < 1) {
        this.surface.use('trace').box(Math.floor(left), top, 1, bottom - top + 1);
        i = Math.max(i + 1, indexAt(times, this.timeAt(Math.floor(left) + 1)));
      } else {
        const hasEdge = i > 0 && times[i] >= this.from;
        this.#value(track, values[i++], hasEdge, left, right, top, bottom);
      }
    }
  }

  #value(track, value, hasEdge, left, right, top, bottom) {
    const { surface } = this;
    const middle = (top + bottom) / 2;
    if (value === LEFT_OUT) {
      surface.use('faint', 0.15).box(left, top, right - left, bottom - top);
      return;
    }
    const colour = /^(x|REFUSED)/.test(value) ? 'error' : 'trace';
    const floats = /^z+$/.test(value);
    const level = track.width === 1 && { 0: [bottom], 1: [top] }[value];
    const levels = floats ? [middle] : level || [top, bottom];
    if (levels[0] === top) surface.use(colour, 0.12).box(left, top, right - left, bottom - top);
    surface.use(colour);
    levels.forEach((y) => surface.line([left, y], [right, y]));
    if (hasEdge) surface.line([left, top], [left, bottom]);
    if (track.width > 1 && !floats && right - left > 16) {
      surface.use('ink').text(surface.fitted(track.label(value), right - left - 4), left + 3, middle + 1);
    }
  }
}
