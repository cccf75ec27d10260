/** A controller and the chips that lengthen its lines, read from the recorded signals. */
class Chain {
  constructor(names, tracks, lcd) {
    const find = (chip, signal) =>
      tracks.find(({ name }) => name === (chip === 'master' ? signal : `${chip}.${signal}`));
    this.lcd = lcd;
    this.frame = find('master', 'frame');
    this.com = find(names[0], 'com');
    this.icon = find(names[0], 'icon');
    this.chips = names.map((name) => ({
      name,
      shiftRegister: find(name, 'shift_register'),
      latch: find(name, 'latch'),
      seg: find(name, 'seg'),
    }));
    this.columns = this.chips.reduce((sum, chip) => sum + chip.seg.width, 0);
    this.rows = this.com.width + (this.icon ? 1 : 0);
    this.com.label = (value) => this.#selectedBy(value).map((row) => this.rowName(row)).join(' ') || 'none';
  }

  rowName(row) {
    return row < this.com.width ? `COM${row + 1}` : 'ICON';
  }

  /** Returns the rows that are driven at a time. */
  selected(time) {
    return this.icon?.at(time) === '1' ? [this.com.width] : this.#selectedBy(this.com.at(time));
  }

  /** Returns `shiftRegister`, `latch` or `seg` of all the chips, SEG1 first. */
  bits(signal, time) {
    return this.chips.flatMap((chip) => chip[signal].bitsOf(chip[signal].at(time)));
  }

  /** Returns what each row showed when it was last driven, and whether that was in this frame. */
  picture(time) {
    const frameStart = this.frame.changeBefore(time + 1) ?? -Infinity;
    const rows = new Map();
    let at = time;
    for (let lines = 0; lines < this.rows && this.com.at(at) !== LEFT_OUT; lines++) {
      const fresh = this.selected(at).filter((row) => !rows.has(row));
      fresh.forEach((row) => rows.set(row, { dots: this.bits('seg', at), inThisFrame: at >= frameStart }));
      at = this.com.changeBefore(at + 1) - 1;
    }
    return rows;
  }

  isFilmed(time) {
    return this.chips[0].shiftRegister.at(time) !== LEFT_OUT;
  }

  /** Returns the start of the last whole frame that was filmed before a time, or else of the first. */
  filmedFrame(time) {
    const { times } = this.frame;
    const whole = times.filter((start, i) => times[i + 1] && this.isFilmed(start) && this.isFilmed(times[i + 1] - 1));
    return whole[Math.max(0, indexAt(whole, time - 1))];
  }

  /** An OLED's selected line sinks current, so it is the one at 0. */
  #selectedBy(value) {
    return this.com.bitsOf(value).flatMap((bit, row) => (bit === this.lcd ? [row] : []));
  }
}
