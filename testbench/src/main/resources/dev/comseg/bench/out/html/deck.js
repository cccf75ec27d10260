/** The time slider with its marks, and the buttons that play the run at its own speed. */
function showDeck(run, holds, cursor) {
  const SECOND = 1000 * MS;
  const slider = byId('slider');
  const length = cursor.end - cursor.start || 1;
  const shareOf = (time) => clamp((time - cursor.start) / length, 0, 1);
  const pictures = new Track('picture', 0, run.panel.pictures.map((picture) => picture.time), []);

  slider.addEventListener('input', () => cursor.moveTo(cursor.start + (length * slider.value) / slider.max));
  byId('previous-picture').onclick = () => cursor.moveTo(pictures.changeBefore(cursor.time) ?? cursor.start);
  byId('next-picture').onclick = () => cursor.moveTo(pictures.changeAfter(cursor.time) ?? cursor.end);
  cursor.playWith(
    byId('play'),
    () => cursor.time === cursor.end && cursor.moveTo(cursor.start),
    (seconds) => cursor.time + seconds * SECOND,
  );

  for (const finding of run.findings.filter(({ severity }) => severity !== 'note').reverse()) {
    const mark = element('span', { class: finding.severity, title: finding.rule });
    mark.style.left = `${100 * shareOf(holds.toElapsed(finding.first))}%`;
    byId('marks').append(mark);
  }

  cursor.follow(() => {
    slider.value = slider.max * shareOf(cursor.time);
    byId('time').value = instantText(cursor.time, 6);
    slider.setAttribute('aria-valuetext', instantText(cursor.time));
  });
}
