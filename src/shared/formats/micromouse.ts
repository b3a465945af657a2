import { NORTH, square, WEST } from '../maze/grids/square';
import { isLinked, type Maze } from '../maze/maze';
import { mazeOf } from '../project/level';
import { defineFormat } from './format';

export const micromouse = defineFormat({
  name: 'txt',
  label: 'Micromouse text',
  summary: 'Posts and walls as text, the way that robot maze contests share them.',
  options: {},
  refusal: ({ grid, style }) =>
    grid.kind === square.name && style !== 'drawing' ? undefined : 'anything but square cells',
  write: ({ levels: [level] }) => printMicromouse(mazeOf(level)),
});

function printMicromouse({ grid, links, start, goals }: Maze): string {
  const rows: string[] = [];
  for (let y = 0; y < grid.height; y++) {
    let [above, through] = ['', ''];
    for (let cell = y * grid.width; cell < (y + 1) * grid.width; cell++) {
      const mark = cell === start ? 'S' : goals.includes(cell) ? 'G' : ' ';
      above += isLinked(links, cell, NORTH) ? 'o   ' : 'o---';
      through += `${isLinked(links, cell, WEST) ? ' ' : '|'} ${mark} `;
    }
    rows.push(`${above}o`, `${through}|`);
  }
  return `${rows.join('\n')}\n${'o---'.repeat(grid.width)}o\n`;
}
