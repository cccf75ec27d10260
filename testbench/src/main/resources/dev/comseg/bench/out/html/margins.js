/** The table of limits, the broken ones first. Choosing one draws its closest measurement below it. */
function showMargins(margins, diagrams, holds, cursor) {
  const SOURCES = { datasheet: '', relative: ', from a related table', assumed: ', assumed' };
  const ORDER = ['broken', 'unjudged', 'kept'];
  const drawing = element('td', { colspan: 4 });
  const drawingRow = element('tr', {}, drawing);

  function row(margin) {
    function click() {
      drawing.replaceChildren(diagrams.of(margin));
      node.after(drawingRow);
      goToMeasurement(margin, holds, cursor);
    }
    const rule = element('span', { class: 'hint' }, margin.rule + SOURCES[margin.source]);
    const cells = [
      [element('button', { click }, margin.symbol, rule)],
      [margin.measuredText],
      [`${margin.isMaximum ? '≤' : '≥'} ${margin.limitText}`],
      [margin.spareText, badge(margin.verdict)],
    ];
    const node = element('tr', {}, ...cells.map((cell) => element('td', {}, ...cell)));
    return node;
  }

  byId('margins').append(...ORDER.flatMap((wanted) => margins.filter(({ verdict }) => verdict === wanted)).map(row));
}
