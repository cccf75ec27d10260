const LEFT_OUT = '';

/** A signal over time. `label` turns a value into what a waveform shows. */
class Track {
  label = (value) => value.toUpperCase().replace(/^0+(?=..)/, '');

  constructor(name, width, times, values) {
    Object.assign(this, { name, width, times, values });
  }

  static unpack({ name, width, delays, values }) {
    let time = 0;
    return new Track(name, width, delays.map((delay) => (time += delay)), values);
  }

  at(time) {
    return this.values[indexAt(this.times, time)] ?? LEFT_OUT;
  }

  changeAfter(time) {
    return this.times[indexAt(this.times, time) + 1];
  }

  changeBefore(time) {
    return this.times[indexAt(this.times, time - 1)];
  }

  retimed(change) {
    return Object.assign(new Track(), this, { times: this.times.map(change) });
  }

  /** Returns a value's bits, bit 0 first; none if it was left out. */
  bitsOf(value) {
    if (value === LEFT_OUT) return [];
    const digits = BigInt(`0x${value}`).toString(2).padStart(this.width, '0');
    return [...digits].reverse().map((digit) => digit === '1');
  }
}

/** Returns the transfers as a track that holds each one's text until the next. */
function transferTrack(transfers) {
  const text = (row) => `${row.refused ? 'REFUSED ' : ''}${row.hex} ${row.meaning}`;
  const values = transfers.map((row, i) => (transfers[i + 1]?.skipped ? LEFT_OUT : text(row)));
  const track = new Track('transfer', 8, transfers.map((row) => row.time), values);
  track.label = (value) => value;
  return track;
}
