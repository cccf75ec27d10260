/**
 * Lays out one scope: its blocks in a column, in the order of the source. All that a block sends
 * shares one trunk, so a wire never runs behind a block.
 */
class Schematic {
  static BLOCK_WIDTH = 132;
  static GAP = 10;
  static PITCH = 7;

  constructor({ blocks, links }) {
    const order = (name) => blocks.findIndex((block) => block.name === name);
    const forwards = links.filter((link) => order(link.from) < order(link.to));
    this.sides = [
      { direction: 1, edge: Schematic.BLOCK_WIDTH, links: forwards },
      { direction: -1, edge: 0, links: links.filter((link) => !forwards.includes(link)) },
    ];
    // The trunks of the blocks that come last along a side lie innermost.
    for (const side of this.sides) {
      const sources = [...new Set(side.links.map((link) => link.from))];
      side.trunks = sources.sort((a, b) => side.direction * (order(b) - order(a)));
    }
    this.places = new Map();
    let top = 2;
    for (const block of blocks) {
      const taps = Math.max(...this.sides.map((side) => this.#taps(side, block.name).length));
      const height = Math.max(36, (taps + 1) * Schematic.PITCH);
      this.places.set(block.name, { top, height });
      top += height + Schematic.GAP;
    }
    const [right, left] = this.sides.map((side) => this.#trunkX(side, side.trunks.length));
    const spare = Math.max(0, 280 - (right - left)) / 2;
    this.viewBox = `${left - spare} 0 ${right - left + 2 * spare} ${top}`;
  }

  /** Returns the path of a link, with its arrowhead. */
  route(link) {
    const side = this.sides.find(({ links }) => links.includes(link));
    const x = this.#trunkX(side, side.trunks.indexOf(link.from));
    const [start, end] = [link.from, link.to].map((name) => this.#tapY(side, name, link.from));
    const back = 5 * side.direction;
    return `M${side.edge} ${start}H${x}V${end}H${side.edge}m${back} -2.5l${-back} 2.5l${back} 2.5`;
  }

  /** Returns the trunks that touch a block on one side, from its top down. */
  #taps(side, name) {
    const touches = (trunk) => side.links.some((link) => link.from === trunk && [link.from, link.to].includes(name));
    const arriving = side.trunks.filter((trunk) => trunk !== name && touches(trunk));
    const taps = side.trunks.includes(name) ? [...arriving, name] : arriving;
    return side.direction > 0 ? taps : taps.reverse();
  }

  #tapY(side, name, trunk) {
    const { top, height } = this.places.get(name);
    const taps = this.#taps(side, name);
    return top + (height * (taps.indexOf(trunk) + 1)) / (taps.length + 1);
  }

  #trunkX(side, index) {
    return side.edge + side.direction * (14 + index * Schematic.PITCH);
  }
}
