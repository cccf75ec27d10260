/** Draws a chain at one instant: the shift register above the latch, and that above the rows. */
class ScanPicture {
  static LABELS = 66;
  static REGISTER = 16;
  static SHIFT_TOP = 18;
  static LATCH_TOP = 50;
  static ROWS_TOP = 84;

  constructor(chain, width) {
    this.chain = chain;
    this.cell = Math.min((width - ScanPicture.LABELS) / chain.columns, 14);
    this.rowHeight = clamp(this.cell, 7, 11);
    this.height = ScanPicture.ROWS_TOP + chain.rows * this.rowHeight + 4;
  }

  paint(surface, time) {
    const { LABELS, REGISTER, SHIFT_TOP, LATCH_TOP, ROWS_TOP } = ScanPicture;
    const { chain } = this;
    let column = 0;
    for (const { name, seg } of chain.chips) {
      const left = LABELS + column * this.cell;
      surface.use('faint').text(surface.fitted(`${name} SEG1…${seg.width}`, seg.width * this.cell - 8), left + 4, 7);
      surface.line([left, 0], [left, SHIFT_TOP - 2]);
      column += seg.width;
    }
    surface.use('ink').text('shift reg', 0, SHIFT_TOP + REGISTER / 2);
    surface.text('latch', 0, LATCH_TOP + REGISTER / 2);
    this.#cells(surface, chain.bits('shiftRegister', time), SHIFT_TOP, REGISTER, 'trace', 1);
    if (!chain.isFilmed(time)) surface.use('ink').text('not filmed here', LABELS + 4, SHIFT_TOP + REGISTER / 2);
    this.#cells(surface, chain.bits('latch', time), LATCH_TOP, REGISTER, 'accent', 1);
    for (const top of [LATCH_TOP, ROWS_TOP]) this.#arrows(surface, top - 5);

    const selected = chain.selected(time);
    const picture = chain.picture(time);
    const segments = chain.bits('seg', time);
    const driven = ROWS_TOP + Math.max(0, ...selected) * this.rowHeight;
    surface.use('accent', 0.18);
    const foot = LATCH_TOP + REGISTER;
    segments.forEach((on, x) => on && surface.box(LABELS + x * this.cell, foot, this.cell * 0.86, driven - foot));
    for (let row = 0; row < chain.rows; row++) {
      this.#row(surface, row, picture.get(row), selected.includes(row));
    }
  }

  /** Rows fade as the eye would keep them. */
  #row(surface, row, shown, isDriven) {
    const top = ScanPicture.ROWS_TOP + row * this.rowHeight;
    if (isDriven) {
      surface.use('dot', 0.22).box(0, top - 1, ScanPicture.LABELS + this.chain.columns * this.cell, this.rowHeight + 1);
      surface.use('ink').text(this.chain.rowName(row), 2, top + this.rowHeight / 2);
    }
    const opacity = isDriven ? 1 : shown?.inThisFrame ? 0.9 : 0.33;
    this.#cells(surface, shown?.dots ?? [], top, this.rowHeight - 1, isDriven ? 'ink' : 'dot', opacity);
  }

  #cells(surface, bits, top, height, colour, opacity) {
    const fill = (lit) => {
      for (let x = 0; x < this.chain.columns; x++) {
        if (lit === Boolean(bits[x])) surface.box(ScanPicture.LABELS + x * this.cell, top, this.cell * 0.86, height);
      }
    };
    surface.use('faint', 0.1);
    fill(false);
    surface.use(colour, opacity);
    fill(true);
  }

  #arrows(surface, tip) {
    surface.use('faint');
    for (let column = 10; column < this.chain.columns; column += 20) {
      const x = ScanPicture.LABELS + column * this.cell;
      surface.line([x - 4, tip - 5], [x, tip], [x + 4, tip - 5]);
    }
  }
}
