/** A card for each finding: what happened, a diagram, the consequence and the cure. */
function showFindings(run, diagrams, holds, cursor) {
  const labelled = (label, text) => (text ? [element('p', {}, element('b', {}, `${label} `), text)] : []);
  const button = (text, click) => element('button', { click }, text);

  function buttons({ count, first, worst }) {
    const label = count === 1 ? 'Go to' : 'Go to the first, at';
    const span = worst ? 4 * Math.max(worst.limit, Math.abs(worst.to - worst.from)) : MS;
    const toFirst = button(`${label} ${instantText(first)}`, () => cursor.moveTo(holds.toElapsed(first), span));
    if (!worst || count === 1 || instantText(worst.to) === instantText(first)) return [toFirst];
    return [toFirst, button('Go to the worst', () => goToMeasurement(worst, holds, cursor))];
  }

  function card(finding) {
    const times = element('span', { class: 'hint' }, finding.count > 1 ? ` ${finding.count} times` : '');
    const words = element(
      'div',
      {},
      element('h3', {}, badge(finding.severity), ` ${finding.rule}`, times),
      element('p', {}, `${finding.message}.`),
      ...labelled('Consequence:', finding.consequence),
      ...labelled('Cure:', finding.cure),
      ...labelled('Where:', finding.where),
      element('div', { class: 'controls' }, ...buttons(finding)),
    );
    const diagram = finding.worst ? diagrams.of(finding.worst) : diagrams.around(finding.first);
    return element('article', { class: `beside ${finding.severity}` }, words, diagram);
  }

  const inRole = (wanted) => run.findings.filter(({ role }) => role === wanted);
  function folded(findings, title) {
    const rules = [...new Set(findings.map(({ rule }) => rule))].join(', ');
    return findings.length ? [element('details', {}, element('summary', {}, `${title}: ${rules}`), ...findings.map(card))] : [];
  }

  const list = byId('findings');
  const consequences = inRole('consequence');
  list.append(...inRole('cause').map(card), ...folded(consequences, counted(consequences.length, 'likely consequence')));
  for (const failure of run.failures) {
    list.append(element('article', { class: 'error' }, element('p', {}, badge('error', 'failed'), ` ${failure}`)));
  }
  if (run.meant.length > 0) {
    const remark = 'The chip refused writes. Had it taken them, as with --patient, the panel would read:';
    list.append(element('p', {}, remark), element('pre', {}, run.meant.join('\n')));
  }
  if (list.childElementCount === 0) list.append(element('p', {}, 'No errors and no warnings.'));
  list.append(...inRole('other').map(card), ...folded(inRole('unjudged'), 'The samples are too far apart to judge'));
}
