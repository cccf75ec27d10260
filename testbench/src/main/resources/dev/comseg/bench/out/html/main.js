// Unpacks the run, whose fields are those of Recording.Run, and hands it to the views.

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

function showHeader(run, holds) {
  const count = (severity) => run.findings.filter((finding) => finding.severity === severity).length;
  const verdicts = [
    ['error', count('error'), 'error'],
    ['error', run.failures.length, 'failed expectation'],
    ['warning', count('warning'), 'warning'],
  ].flatMap(([tone, number, noun]) => (number ? [badge(tone, counted(number, noun)), ' '] : []));
  const held =
    `Writes were held back for ${spanText(holds.total)} in all, until the chip was ready. ` +
    'Findings, margins and their diagrams keep the times of the capture; the other views have those of the chip.';

  document.title = `${run.title} · comseg`;
  byId('title').textContent = run.title;
  byId('verdict').append(...(verdicts.length ? verdicts : [badge('kept', 'no errors')]));
  const cause = run.findings.find(({ role }) => role === 'cause');
  if (cause) byId('cause').append(element('b', {}, `${cause.message}.`), ` ${cause.consequence} ${cause.cure}`);
  byId('facts').textContent = run.facts.join(' · ');
  byId('omissions').append(...[...run.omissions, ...(holds.total ? [held] : [])].map((text) => element('li', {}, text)));
}

const run = await unpack(byId('run').textContent);
const holds = new Holds(run.holds);
const cursor = new Cursor(run.panel.pictures[0].time, run.end);
const bus = run.bus.map(Track.unpack);
const scan = run.scan.map(Track.unpack);
const transfers = transferTrack(run.transfers);
const chains = run.chains.map((names) => new Chain(names, scan, run.panel.lcd));
const diagrams = new TimingDiagrams(bus, transfers, holds, run.end);

showHeader(run, holds);
showPanel(run.panel, cursor);
showDeck(run, holds, cursor);
showFindings(run, diagrams, holds, cursor);
showWaves([...bus, transfers, ...scan], bus, 1.05 * (run.end - (transfers.times[0] ?? cursor.start)), cursor);
showTransfers(run.transfers, cursor);
showSlowMotion(chains, run.clock, cursor);
showMargins(run.margins, diagrams, holds, cursor);
showBlocks(run.diagrams, run.chains.flat().length > 1 ? 'board' : 'board.master');
document.body.removeAttribute('aria-busy');
