/** The scan at the cursor, with the buttons that move through it clock by clock. */
function showSlowMotion(chains, clock, cursor) {
  const choice = byId('chain');
  choice.append(...chains.map((chain) => element('option', {}, chain.chips[0].name)));
  choice.hidden = chains.length === 1;
  const chain = () => chains[choice.selectedIndex];
  const surface = new Surface(
    byId('scan'),
    (width) => new ScanPicture(chain(), width).height,
    () => new ScanPicture(chain(), surface.width).paint(surface, cursor.time),
  );

  function sentence() {
    const { time } = cursor;
    if (chain().com.at(time) === LEFT_OUT) return 'The scan was not recorded at this time.';
    const rows = chain().selected(time).map((row) => chain().rowName(row));
    if (rows.length === 0) return 'No row is driven.';
    const lit = chain().bits('seg', time).filter(Boolean).length;
    const blanked = lit === 0 && chain().bits('latch', time).includes(true);
    const next = chain().com.changeAfter(time);
    return (
      `${rows.join(' + ')} is driven, with ${lit} SEG on${blanked ? ', because the display is off' : ''}.` +
      (next ? ` The latch takes the next row in ${counted(Math.round((next - time) / clock), 'clock')}.` : '')
    );
  }

  function show() {
    surface.redraw();
    const remark = ' Play goes to the last frame that was filmed.';
    byId('scan-state').textContent = sentence() + (chain().isFilmed(cursor.time) ? '' : remark);
  }

  function rewindIfNeedBe() {
    const nearEnd = chain().com.changeAfter(cursor.time) === undefined;
    const filmed = !nearEnd && chain().isFilmed(cursor.time);
    const start = filmed ? cursor.time : chain().filmedFrame(Math.min(cursor.time, chain().frame.times.at(-1)));
    cursor.moveTo(start ?? cursor.time, 1200 * clock);
  }

  byId('clock-back').onclick = () => cursor.moveTo(cursor.time - clock);
  byId('clock-on').onclick = () => cursor.moveTo(cursor.time + clock);
  byId('line-back').onclick = () => cursor.moveTo(chain().com.changeBefore(cursor.time) ?? cursor.start);
  byId('line-on').onclick = () => cursor.moveTo(chain().com.changeAfter(cursor.time) ?? cursor.end);
  choice.onchange = show;
  cursor.playWith(byId('slow-play'), rewindIfNeedBe, (seconds) => cursor.time + seconds * byId('speed').value * clock);
  cursor.follow(show);
}
