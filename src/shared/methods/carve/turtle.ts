import type { Word } from '../../grammar/grammar';
import { CODE, type Recorder, type Turtle } from '../../grammar/turtle';
import { braid } from '../../maze/braid';
import { Digging } from '../../maze/digging';
import { EAST } from '../../maze/grids/square';
import { isLinked } from '../../maze/maze';
import { frameOf, type Site } from '../../maze/site';
import { Random } from '../../search/random';

const { forward, left, right, plus, minus, push, pop } = CODE;

/** The turtle's state is one number: its cell, then three bits of heading. */
const HEADING_BITS = 3;
const HEADING_MASK = 7;

export interface CarveSettings {
  symbolsPerCell: number;
  braid: number;
}

/** Opens a wall only on the way into a new cell, so what it carves never has a loop. */
export function carveTurtle(site: Site, settings: CarveSettings): Turtle {
  const { grid } = site;
  const symbolBudget = site.openCells * settings.symbolsPerCell;
  const ahead = forwardTable(site);
  const digging = new Digging(site);
  const lastSide = grid.sides - 1;
  let saved = new Int32Array(0);

  function walk(
    { symbols, length }: Word,
    onOpen?: (cell: number, side: number, at: number) => void,
  ) {
    if (saved.length < length) saved = new Int32Array(length);
    const { visited } = digging;
    let state = (site.start << HEADING_BITS) | EAST;
    let depth = 0;
    for (let at = 0; at < length; at++) {
      const code = symbols[at];
      if (code === forward) {
        const next = ahead[state];
        if (visited[next >> HEADING_BITS] === 0) {
          digging.open(state >> HEADING_BITS, state & HEADING_MASK);
          onOpen?.(state >> HEADING_BITS, state & HEADING_MASK, at);
          if (digging.count === site.openCells) return;
        }
        state = next;
      } else if (code === left || code === plus) {
        state += (state & HEADING_MASK) === 0 ? lastSide : -1;
      } else if (code === right || code === minus) {
        state += (state & HEADING_MASK) === lastSide ? -lastSide : 1;
      } else if (code === push) saved[depth++] = state;
      else if (code === pop && depth > 0) state = saved[--depth];
    }
  }

  const reporter =
    (record: Recorder) =>
    (cell: number, side: number, position = -1) =>
      record(grid.centre(cell), grid.centre(grid.neighbours[cell * grid.sides + side]), position);

  return {
    name: 'carve',
    symbolBudget,
    draw(word, seed, record) {
      const onOpen = record && reporter(record);
      digging.restart(site.start);
      walk(word, onOpen);
      const carvedShare = digging.count / site.openCells;
      const random = new Random(seed);
      digging.fillRest(random, onOpen);
      const { links } = digging;
      braid(site, links, settings.braid, random, onOpen);
      return { ...frameOf(site), style: 'walls', cells: site.cells, links, facts: { carvedShare } };
    },
  };
}

/** The state after an F: one cell on, or a right turn where the way is barred. */
function forwardTable({ grid, usable }: Site): Int32Array {
  const { cellCount, sides, neighbours, onwardSides } = grid;
  const ahead = new Int32Array(cellCount << HEADING_BITS);
  for (let cell = 0; cell < cellCount; cell++) {
    for (let side = 0, slot = cell * sides; side < sides; side++, slot++) {
      ahead[(cell << HEADING_BITS) | side] = isLinked(usable, cell, side)
        ? (neighbours[slot] << HEADING_BITS) | onwardSides[slot]
        : (cell << HEADING_BITS) | ((side + 1) % sides);
    }
  }
  return ahead;
}
