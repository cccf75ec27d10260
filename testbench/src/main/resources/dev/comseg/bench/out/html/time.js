// Times are picoseconds.

const NS = 1e3;
const MS = 1e9;
const UNITS = [['s', 1e12], ['ms', MS], ['us', 1e6], ['ns', NS]];

const unitFor = (time) => UNITS.find(([, size]) => Math.abs(time) >= size) ?? UNITS.at(-1);

function spanText(time) {
  const rounded = Number(time.toPrecision(4));
  const [name, size] = unitFor(rounded);
  return `${rounded / size} ${name}`;
}

/** Cut off, not rounded, as the terminal's report has it. */
function instantText(time, decimals = 3) {
  const step = MS / 10 ** decimals;
  return `${((Math.floor(time / step) * step) / MS).toFixed(decimals)} ms`;
}

/** Returns the index of the last of some rising times that is not after a time, or -1. */
function indexAt(times, time) {
  let low = 0;
  let high = times.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/**
 * When a replay holds a write back, the chip runs on while the capture stands still. The page shows
 * the chip's time, but findings are in the capture's.
 */
class Holds {
  constructor(holds) {
    let total = 0;
    this.totals = holds.map((hold) => (total += hold.length));
    this.recordedTimes = holds.map((hold) => hold.at);
    this.starts = holds.map((hold, i) => hold.at + this.totals[i] - hold.length);
    this.total = total;
  }

  toElapsed(recorded) {
    return recorded + (this.totals[indexAt(this.recordedTimes, recorded)] ?? 0);
  }

  toRecorded(elapsed) {
    const i = indexAt(this.starts, elapsed);
    return i < 0 ? elapsed : Math.max(elapsed - this.totals[i], this.recordedTimes[i]);
  }
}
