import { NO_CELL } from './grid';
import { OUTSIDE, type Maze } from './maze';

/** The gap in the outer wall beside each start or goal that lies on the rim, by cell. */
export function entrancesOf({ grid, cells, start, goals, entrances }: Maze): Map<number, number> {
  const gaps = new Map<number, number>();
  if (!entrances) return gaps;
  for (const cell of [start, ...goals]) {
    for (let side = 0; cell !== NO_CELL && side < grid.sides; side++) {
      const beyond = grid.neighbours[cell * grid.sides + side];
      const isRim = beyond === NO_CELL || cells[beyond] === OUTSIDE;
      if (!isRim || grid.edge(cell, side).length === 0) continue;
      // In a corner, a gap at the top or the bottom reads best.
      if (!gaps.has(cell) || side === grid.sides >> 1) gaps.set(cell, side);
    }
  }
  return gaps;
}
