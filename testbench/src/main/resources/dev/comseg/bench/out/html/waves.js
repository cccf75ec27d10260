/** The waveforms of the whole run, to zoom and pan. */
function showWaves(tracks, bus, firstSpan, cursor) {
  const NARROWEST = 20 * NS;
  const ZOOM = 2.5;
  const DRAG_PIXELS = 4;
  const canvas = byId('waves');
  const length = Math.max(cursor.end - cursor.start, NARROWEST);
  let span = clamp(firstSpan, NARROWEST, length);
  let from = cursor.end - span;
  let lanes;
  let press;

  const surface = new Surface(canvas, () => Lanes.heightOf(tracks), () => {
    lanes = new Lanes(surface, tracks, from, from + span);
    lanes.draw(0, cursor.end);
    if (isInSight(cursor.time)) surface.use('accent').box(lanes.x(cursor.time) - 1, 0, 2, surface.height);
  });

  function isInSight(time) {
    return time >= from && time <= from + span;
  }

  /** Shows a span in which a time lies at a share of the width. */
  function view(time, share, wanted) {
    span = clamp(wanted, NARROWEST, length);
    from = clamp(time - share * span, cursor.start, cursor.start + length - span);
    byId('span').value = `${spanText(span)} wide`;
    surface.redraw();
  }

  const zoom = (factor) => view(cursor.time, 0.5, span * factor);
  const zoomAt = (time, factor) => view(time, (time - from) / span, span * factor);

  function goToEdge(find, pick) {
    const edges = bus.map(find).filter((time) => time !== undefined);
    if (edges.length > 0) cursor.moveTo(pick(...edges));
  }

  const keys = {
    '+': () => zoom(1 / ZOOM),
    '=': () => zoom(1 / ZOOM),
    '-': () => zoom(ZOOM),
    0: () => zoom(Infinity),
    ArrowLeft: () => goToEdge((track) => track.changeBefore(cursor.time), Math.max),
    ArrowRight: () => goToEdge((track) => track.changeAfter(cursor.time), Math.min),
  };
  onKeys(canvas, keys);
  byId('zoom-in').onclick = keys['+'];
  byId('zoom-out').onclick = keys['-'];
  byId('zoom-all').onclick = keys[0];

  canvas.onwheel = (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomAt(lanes.timeAt(event.offsetX), Math.exp(clamp(event.deltaY, -50, 50) / 100));
  };
  canvas.onpointerdown = (event) => {
    press = { x: event.offsetX, from, dragged: false };
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    if (!press) return;
    press.dragged ||= Math.abs(event.offsetX - press.x) > DRAG_PIXELS;
    if (press.dragged) view(press.from + (press.x - event.offsetX) / lanes.scale, 0, span);
  };
  canvas.onpointerup = (event) => {
    if (press && !press.dragged && event.offsetX >= lanes.left) cursor.moveTo(lanes.timeAt(event.offsetX));
  };
  canvas.onlostpointercapture = () => (press = null);

  cursor.follow((wanted) => {
    if (wanted || !isInSight(cursor.time)) view(cursor.time, 0.5, wanted || span);
    else view(from, 0, span);
  });
}
