import { expect, test } from 'vitest';
import { Walker } from '../../src/renderer/stages/play/walker';
import { gridOf } from '../../src/shared/maze/grids';
import { hexagon } from '../../src/shared/maze/grids/hexagon';
import { blankMaze, linkOpenTiles } from '../../src/shared/maze/maze';
import { Game } from '../../src/shared/play/game';

const [UP, RIGHT] = [
  { x: 0, y: -1 },
  { x: 1, y: 0 },
];

/** In the middle of a field without walls. */
function walkerOn(kind: string) {
  const maze = blankMaze(gridOf(kind, 31, 31), 'tiles');
  linkOpenTiles(maze.grid, maze.cells, maze.links);
  const game = new Game({ ...maze, start: maze.grid.cellAt({ x: 15, y: 15 }), goals: [0] });
  const walker = new Walker(game, () => undefined);
  const wait = (milliseconds: number) => {
    for (; milliseconds > 0; milliseconds -= 10) walker.advance(10);
  };
  return { game, walker, wait };
}

test('a tap is one step, and a held key walks on until it is let go', () => {
  const { game, walker, wait } = walkerOn('square');
  walker.press('d', RIGHT, false);
  wait(120);
  walker.release('d');
  wait(1000);
  expect([game.steps, walker.position]).toEqual([1, { x: 16.5, y: 15.5 }]);
  walker.press('d', RIGHT, false);
  wait(600);
  walker.releaseAll();
  wait(1000);
  expect(game.steps).toBe(7);
});

test('two arrows that come a moment apart are one diagonal step', () => {
  const { game, walker, wait } = walkerOn(hexagon.name);
  const from = walker.position;
  walker.press('right', RIGHT, false);
  wait(30);
  walker.press('up', UP, false);
  wait(100);
  walker.release('right');
  wait(30);
  walker.release('up');
  wait(1000);
  const { x, y } = walker.position;
  expect([game.steps, Math.sign(x - from.x), Math.sign(y - from.y)]).toEqual([1, 1, -1]);
});

test('a run goes on after the key is let go', () => {
  const { game, walker, wait } = walkerOn('square');
  walker.press('d', RIGHT, true);
  walker.release('d');
  wait(3000);
  expect(game.maze.grid.spotOf(game.cell)).toEqual({ x: 30, y: 15 });
});
