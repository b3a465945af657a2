import { EAST, SOUTH, square } from '../maze/grids/square';
import { isLinked, OPEN, type Maze } from '../maze/maze';
import { mazeOf } from '../project/level';
import { defineFormat } from './format';

export const movingAi = defineFormat({
  name: 'map',
  label: 'Moving AI map',
  summary: 'A character for each tile, as pathfinding benchmarks use.',
  options: {},
  refusal: ({ grid, style }) =>
    grid.kind === square.name && style !== 'drawing' ? undefined : 'anything but square cells',
  write({ levels: [level] }) {
    const rows = tileRows(mazeOf(level));
    return `type octile\nheight ${rows.length}\nwidth ${rows[0].length}\nmap\n${rows.join('\n')}\n`;
  },
});

function tileRows({ grid, cells, links, style }: Maze): string[] {
  const tile = (open: boolean) => (open ? '.' : '@');
  const rows = style === 'walls' ? ['@'.repeat(2 * grid.width + 1)] : [];
  for (let y = 0; y < grid.height; y++) {
    const row = Array.from({ length: grid.width }, (_, x) => y * grid.width + x);
    if (style !== 'walls') {
      rows.push(row.map((cell) => tile(cells[cell] === OPEN)).join(''));
      continue;
    }
    const through = row.map(
      (cell) => tile(cells[cell] === OPEN) + tile(isLinked(links, cell, EAST)),
    );
    const below = row.map((cell) => `${tile(isLinked(links, cell, SOUTH))}@`);
    rows.push(`@${through.join('')}`, `@${below.join('')}`);
  }
  return rows;
}
