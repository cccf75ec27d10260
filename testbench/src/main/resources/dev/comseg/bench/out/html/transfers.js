/** The list of transfers. Only the rows in sight are elements, so its length does not matter. */
function showTransfers(transfers, cursor) {
  const ROW = 24;
  const PAGE = 12;
  const list = byId('transfers');
  const all = transfers.map((row, index) => ({ ...row, index, text: textOf(row) }));
  let rows = all;
  let times = rows.map((row) => row.time);
  let chosen = -1;

  function textOf({ time, verb, hex, meaning, refused, skipped }) {
    const remarks = (refused ? ' (refused)' : '') + (skipped ? ` (after ${skipped} left out)` : '');
    return `${instantText(time)} ${verb.padEnd(4)} ${hex} ${meaning}${remarks}`;
  }

  function option(row, i) {
    const classes = `${row.refused ? 'refused' : ''} ${row.skipped ? 'after-gap' : ''}`;
    const attributes = { id: `transfer-${i}`, role: 'option', class: classes, 'aria-selected': i === chosen };
    const node = element('div', { ...attributes, click: () => choose(i) }, row.text);
    node.style.top = `${i * ROW}px`;
    return node;
  }

  function render() {
    const first = Math.floor(list.scrollTop / ROW);
    const inSight = rows.slice(first, first + Math.ceil(list.clientHeight / ROW) + 1);
    list.firstChild.replaceChildren(...inSight.map((row, i) => option(row, first + i)));
    if (rows.length === 0) list.firstChild.append('None.');
    list.setAttribute('aria-activedescendant', `transfer-${chosen}`);
  }

  function mark(i) {
    chosen = i;
    list.firstChild.style.height = `${rows.length * ROW}px`;
    list.scrollTop = clamp(list.scrollTop, (i + 2) * ROW - list.clientHeight, (i - 1) * ROW);
    render();
  }

  /** The waveforms get room for this transfer's strobes, judged by its nearer neighbour. */
  function choose(wanted) {
    const i = clamp(wanted, 0, rows.length - 1);
    if (!rows[i]) return;
    const { index, time } = rows[i];
    const gaps = [all[index - 1], all[index + 1]].map((other) => Math.abs(other?.time - time) || MS);
    chosen = i;
    cursor.moveTo(time, 3 * Math.min(...gaps));
  }

  list.addEventListener('scroll', render);
  new ResizeObserver(render).observe(list);
  onKeys(list, {
    ArrowUp: () => choose(chosen - 1),
    ArrowDown: () => choose(chosen + 1),
    PageUp: () => choose(chosen - PAGE),
    PageDown: () => choose(chosen + PAGE),
    Home: () => choose(0),
    End: () => choose(rows.length),
  });
  byId('filter').addEventListener('input', ({ target }) => {
    rows = all.filter((row) => row.text.toLowerCase().includes(target.value.toLowerCase()));
    times = rows.map((row) => row.time);
    mark(indexAt(times, cursor.time));
  });
  // Two controllers may take a byte at the same time, so the time alone does not tell the row.
  cursor.follow(() => mark(times[chosen] === cursor.time ? chosen : indexAt(times, cursor.time)));
}
