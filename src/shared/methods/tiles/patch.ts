import { NO_CELL, type Grid } from '../../maze/grid';
import type { Random } from '../../search/random';
import type { Blocks } from './bits';
import type { Board } from './board';

const WALKS_ON = 0.6;

/** The cells of a short random walk, each once. */
export function randomPatch({ cellCount, neighbours, sides }: Grid, random: Random): number[] {
  let cell = random.below(cellCount);
  const patch = [cell];
  while (random.chance(WALKS_ON)) {
    const next = neighbours[cell * sides + random.below(sides)];
    if (next === NO_CELL) continue;
    cell = next;
    if (!patch.includes(cell)) patch.push(cell);
  }
  return patch;
}

/** Flipping touching tiles together can move a corridor, which one flip can only cut. */
export function flipPatch({ site, layout }: Board, blocks: Blocks, random: Random): Blocks {
  const child = blocks.slice();
  for (const cell of randomPatch(site.grid, random)) layout.flip(child, cell);
  return child;
}
