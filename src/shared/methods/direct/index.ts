import { farEndsOf } from '../../maze/far-ends';
import { NO_CELL } from '../../maze/grid';
import { OPEN, type Maze } from '../../maze/maze';
import { siteOf } from '../../maze/site';
import { defineMethod } from '../method';
import type { Blocks } from '../tiles/bits';
import { Board } from '../tiles/board';
import { cellText } from '../tiles/cell-text';
import { routeGauges } from '../tiles/route-gauges';
import { languageOf } from '../tiles/text';
import { variationSettings } from '../tiles/variation';
import { directBreeder } from './breeder';

export const direct = defineMethod({
  name: 'direct',
  label: 'Tile by tile',
  summary: 'Each tile is a gene, open or blocked. It grows caves, and can take over any tile map.',
  settings: {
    fill: {
      kind: 'share',
      label: 'Blocks at first',
      help: 'The share of blocks in a new map. Few blocks keep the first maps solvable.',
      default: 0.05,
      min: 0,
      max: 1,
    },
    mutation: {
      kind: 'choice',
      label: 'Kind of mutation',
      help: 'Flip tiles all over at the mutation rate, flip one patch, or redraw part of the solution and block all else.',
      default: 'scattered',
      options: { scattered: 'Scattered tiles', patch: 'A small patch', reroute: 'A detour' },
    },
    ...variationSettings,
    farEnds: {
      kind: 'flag',
      label: 'Start and goal far apart',
      help: 'Unless you have placed either, they go to the ends of the longest path.',
      default: false,
    },
  },
  language: languageOf(
    'Tiles',
    [
      { text: '.', meaning: 'An open tile', kind: 'symbol' },
      { text: '#', meaning: 'A block', kind: 'symbol' },
    ],
    [['draw', /#+/]],
  ),
  prepare(field, settings) {
    const board = new Board(siteOf(field));
    const { layout, site } = board;
    const text = cellText(site.grid, '.#', 0);
    const movesEnds = settings.farEnds && !board.hasStart && !board.hasGoals;
    return {
      ...directBreeder(board, settings),
      print: (blocks: Blocks) => text.print((cell) => layout.read(blocks, cell)),
      parse(source): Blocks {
        const values = text.parse(source);
        return layout.pack((cell) => values[cell] === 1);
      },
      build: (blocks) => (movesEnds ? withFarEnds(board.build(blocks)) : board.build(blocks)),
      gauges: routeGauges(board, (blocks: Blocks) => blocks),
      adopt: ({ grid, cells }) =>
        layout.pack((cell) => cells[grid.cellAt(site.grid.spotOf(cell))] !== OPEN),
    };
  },
});

function withFarEnds(maze: Maze): Maze {
  const { from, to } = farEndsOf(maze);
  return { ...maze, start: from, goals: to === NO_CELL ? [] : [to] };
}
