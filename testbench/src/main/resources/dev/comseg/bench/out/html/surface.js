/** A canvas that stays sharp, and paints itself again when its size or the colour scheme changes. */
class Surface {
  /** `heightFor` gives the height for a width, and `paint` is handed this surface. */
  constructor(canvas, heightFor, paint) {
    Object.assign(this, { canvas, heightFor, paint, pen: canvas.getContext('2d') });
    this.style = getComputedStyle(canvas);
    // Painting sets the height, which an observer may not do while it is being told of a size.
    new ResizeObserver(() => requestAnimationFrame(() => this.redraw())).observe(canvas);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.redraw());
  }

  redraw() {
    this.width = this.canvas.clientWidth;
    if (this.width === 0) return;
    this.height = Math.ceil(this.heightFor(this.width));
    this.canvas.style.height = `${this.height}px`;
    this.canvas.width = this.width * devicePixelRatio;
    this.canvas.height = this.height * devicePixelRatio;
    this.pen.scale(devicePixelRatio, devicePixelRatio);
    this.pen.font = `11px ${this.style.getPropertyValue('--mono')}`;
    this.pen.textBaseline = 'middle';
    this.paint(this);
  }

  /** Takes up one of the colours of theme.css. */
  use(colour, opacity = 1) {
    this.pen.fillStyle = this.pen.strokeStyle = this.style.getPropertyValue(`--${colour}`);
    this.pen.globalAlpha = opacity;
    return this;
  }

  box(x, y, width, height) {
    this.pen.fillRect(x, y, width, height);
  }

  /** Joins points, each given as [x, y]. */
  line(...points) {
    this.pen.beginPath();
    points.forEach(([x, y]) => this.pen.lineTo(Math.floor(x) + 0.5, Math.floor(y) + 0.5));
    this.pen.stroke();
  }

  text(text, x, y, align = 'left') {
    this.pen.textAlign = align;
    this.pen.fillText(text, x, y);
  }

  /** Returns as much of a text as fits in a width. */
  fitted(text, width) {
    const room = Math.floor(width / this.pen.measureText('0').width);
    if (text.length <= room) return text;
    return room < 3 ? '' : `${text.slice(0, room - 1)}…`;
  }
}
