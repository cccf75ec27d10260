/** The block diagram: one scope at a time, and beside it the block that is chosen. */
function showBlocks(diagrams, firstScope) {
  const diagramOf = (scope) => diagrams.find((diagram) => diagram.scope === scope);
  const line = (tone, label, items) =>
    items.length ? [element('p', {}, element('b', { class: tone }, `${label}: `), items.join(', '))] : [];

  function sizeOf({ flipFlops, memoryBits }) {
    if (memoryBits) return `${flipFlops} FF, ${memoryBits} mem. bits`;
    return flipFlops ? counted(flipFlops, 'flip-flop') : '';
  }

  function describe(diagram, block) {
    const inner = `${diagram.scope}.${block.name}`;
    const incoming = diagram.links.filter((link) => link.to === block.name);
    const outgoing = diagram.links.filter((link) => link.from === block.name);
    byId('block').replaceChildren(
      element('h3', {}, block.name),
      ...(diagramOf(inner) ? [element('p', {}, element('button', { click: () => enter(inner) }, 'Look inside'))] : []),
      ...incoming.flatMap((link) => line('feeds', `From ${link.from}`, link.signals)),
      ...outgoing.flatMap((link) => line('fed', `To ${link.to}`, link.signals)),
      ...line('', 'Clocked by', block.clocks),
      ...line('', 'Holds', diagramOf(inner) && block.state.length > 20 ? [] : block.state),
    );
  }

  function box(block, { top, height }, choose) {
    const [x, y] = [Schematic.BLOCK_WIDTH / 2, top + height / 2];
    const size = sizeOf(block);
    const kind = /^\((in|out)puts/.test(block.name) ? 'pins' : '';
    const group = shape(
      'g',
      { class: kind, role: 'button', tabindex: 0, 'aria-label': block.name, click: choose },
      shape('rect', { y: top, width: Schematic.BLOCK_WIDTH, height, rx: 5 }),
      shape('text', { x, y: size ? y - 1 : y + 4 }, block.name),
      shape('text', { x, y: y + 12, class: 'size' }, size),
    );
    onKeys(group, { Enter: choose, ' ': choose });
    return group;
  }

  function crumbs(scope) {
    return scope.split('.').map((name, i, names) => {
      const path = names.slice(0, i + 1).join('.');
      return element('button', path === scope ? { 'aria-current': 'true' } : { click: () => enter(path) }, name);
    });
  }

  /** The button that was pressed goes away, so the keyboard's focus needs a new place. */
  function enter(scope) {
    open(scope);
    byId('scopes').lastChild.focus();
  }

  function open(scope) {
    const diagram = diagramOf(scope);
    const schematic = new Schematic(diagram);
    const wires = diagram.links.map((link) => shape('path', { d: schematic.route(link) }));
    const boxes = diagram.blocks.map((block) => box(block, schematic.places.get(block.name), () => choose(block)));

    function choose(block) {
      boxes.forEach((node, i) => node.classList.toggle('chosen', diagram.blocks[i] === block));
      diagram.links.forEach((link, i) => {
        wires[i].classList.toggle('feeds', link.to === block.name);
        wires[i].classList.toggle('fed', link.from === block.name);
      });
      describe(diagram, block);
    }

    byId('scopes').replaceChildren(...crumbs(scope));
    byId('blocks').setAttribute('viewBox', schematic.viewBox);
    byId('blocks').replaceChildren(...wires, ...boxes);
    choose(diagram.blocks.find(({ name }) => !name.startsWith('(')));
  }

  open(firstScope);
}
