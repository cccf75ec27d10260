/** The glass, showing the last whole frame before the cursor. */
function showPanel(glass, cursor) {
  const UNLIT = 0.065;
  const canvas = Object.assign(byId('panel'), { width: glass.width, height: glass.height });
  const pen = canvas.getContext('2d');
  const times = glass.pictures.map((picture) => picture.time);
  let shown;

  function outlines(picture, wanted) {
    const path = new Path2D();
    const addRow = (dots, top) =>
      glass.lefts.forEach((left, x) => {
        if (wanted.includes(dots[x])) path.rect(left, top, glass.dotWidth, glass.dotHeight);
      });
    addRow(picture.icons, glass.iconTop);
    picture.dots.forEach((dots, y) => addRow(dots, glass.tops[y]));
    return path;
  }

  function paint(picture) {
    pen.save();
    pen.fillStyle = glass.ground;
    pen.fillRect(0, 0, glass.width, glass.height);
    pen.fillStyle = glass.lit;
    pen.globalAlpha = UNLIT;
    pen.fill(outlines(picture, ['.', '+', '#']));
    pen.globalAlpha = picture.brightness * picture.haze;
    pen.fill(outlines(picture, ['+']));
    pen.globalAlpha = picture.brightness;
    pen.shadowColor = `${glass.lit}80`;
    pen.shadowBlur = glass.lcd ? 3 : 10;
    pen.shadowOffsetX = pen.shadowOffsetY = glass.lcd ? 3 : 0;
    pen.fill(outlines(picture, ['#']));
    pen.restore();
    const text = picture.text.map((row) => row.trim()).filter(Boolean).join(' / ');
    canvas.setAttribute('aria-label', text ? `The panel reads: ${text}` : 'The panel');
  }

  cursor.follow(() => {
    const picture = glass.pictures[indexAt(times, cursor.time)];
    if (picture !== shown) paint((shown = picture));
  });
}
