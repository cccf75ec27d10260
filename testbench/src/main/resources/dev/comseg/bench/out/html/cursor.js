/** The one time that all views show. */
class Cursor {
  #listeners = [];
  #stopPlaying = null;

  constructor(start, end) {
    this.start = start;
    this.end = end;
    this.time = end;
  }

  /** Calls a listener now and after each move, with the span that is worth seeing, if any. */
  follow(listener) {
    this.#listeners.push(listener);
    listener();
  }

  /** A move by hand ends any playing. */
  moveTo(time, span) {
    this.#stopPlaying?.();
    this.#set(time, span);
  }

  /**
   * Makes a button play and pause. `begin` may move the cursor first, and `advance` gives the time
   * after so many seconds of playing.
   */
  playWith(button, begin, advance) {
    button.addEventListener('click', () => {
      const wasPlaying = button.textContent === 'Pause';
      this.#stopPlaying?.();
      if (!wasPlaying) {
        begin();
        this.#play(button, advance);
      }
    });
  }

  #play(button, advance) {
    let before;
    const step = (now) => {
      this.#set(advance((now - (before ?? now)) / 1000));
      before = now;
      if (this.time < this.end) request = requestAnimationFrame(step);
      else this.#stopPlaying();
    };
    let request = requestAnimationFrame(step);
    button.textContent = 'Pause';
    this.#stopPlaying = () => {
      cancelAnimationFrame(request);
      button.textContent = 'Play';
      this.#stopPlaying = null;
    };
  }

  #set(time, span) {
    this.time = clamp(Math.round(time), this.start, this.end);
    this.#listeners.forEach((listener) => listener(span));
  }
}
