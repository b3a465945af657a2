import { remembered } from '../../maze/analysis';
import { square } from '../../maze/grids/square';
import type { Workshop } from '../method';
import type { Blocks } from './bits';
import type { Board } from './board';
import { WordFlood } from './word-flood';

/** The solution's length and its checkpoints straight from the bits, where the field allows. */
export function routeGauges<Genome extends object>(
  board: Board,
  blocksOf: (genome: Genome) => Blocks,
): Workshop<Genome>['gauges'] {
  const { grid, field, goals, checkpoints } = board.site;
  const plain = grid.kind === square.name && field.pins.walls.length === 0;
  if (!plain || !board.hasStart || !board.hasGoals || goals.length > 1) return undefined;
  const flood = new WordFlood(board);
  const lengthOf = remembered((genome: Genome) => flood.stepsToGoal(blocksOf(genome)));
  if (checkpoints.length === 0) return { solutionLength: lengthOf };
  return {
    solutionLength: lengthOf,
    exitCheckpoints: (genome) => (Number.isNaN(lengthOf(genome)) ? NaN : flood.checkpointsPassed()),
  };
}
