// The solution's length and its checkpoints, straight from the bits. No Maze is built, and the
// flood stops at the goal.
import { remembered } from '../../maze/analysis';
import { square } from '../../maze/grids/square';
import type { Workshop } from '../method';
import { FULL_WORD, WORD_BITS, type Blocks } from './bits';
import type { Board } from './board';

const LAST_BIT = WORD_BITS - 1;
/** A queue entry: a word, the tiles in it that were just reached, and their distance. */
const ENTRY = 3;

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

/** A breadth-first flood that moves a word of tiles at a time. Empty rows pad the map. */
class WordFlood {
  private readonly stride: number;
  private readonly unreached: Int32Array;
  private readonly onRoute: Int32Array;
  /** 1 for each word that continues the row of the word before it. */
  private readonly continues: Uint8Array;
  private readonly queue: Int32Array;
  private readonly start: number;
  private readonly goal: number;
  private readonly checkpoints: Int32Array;
  private goalEntry = 0;

  constructor(private readonly board: Board) {
    const { layout, site } = board;
    const stride = (this.stride = layout.wordsPerRow);
    const padded = (cell: number) => layout.places[cell] + 32 * stride;
    this.unreached = new Int32Array(layout.wordCount + 2 * stride);
    this.onRoute = new Int32Array(this.unreached.length);
    this.continues = Uint8Array.from(this.unreached, (_, word) => +(word % stride > 0));
    this.queue = new Int32Array(ENTRY * (site.grid.cellCount + 1));
    this.start = padded(site.start);
    this.goal = padded(site.goals[0]);
    this.checkpoints = Int32Array.from(site.checkpoints, padded);
  }

  stepsToGoal(blocks: Blocks): number {
    const { unreached, queue, stride, continues, start } = this;
    const { allowed, kept } = this.board;
    for (let word = 0; word < allowed.length; word++) {
      unreached[word + stride] = (allowed[word] & ~blocks[word]) | kept[word];
    }
    const goalWord = this.goal >> 5;
    const goalBit = 1 << this.goal;
    unreached[start >> 5] ^= 1 << start;
    let tail = push(queue, 0, start >> 5, 1 << start, 0);
    for (let head = 0; head < tail; head += ENTRY) {
      const word = queue[head];
      const tiles = queue[head + 1];
      const steps = queue[head + 2] + 1;
      if (word === goalWord && (tiles & goalBit) !== 0) {
        this.goalEntry = head;
        return steps - 1;
      }
      const beside = ((tiles << 1) | (tiles >> 1)) & unreached[word];
      const above = tiles & unreached[word - stride];
      const below = tiles & unreached[word + stride];
      unreached[word] ^= beside;
      unreached[word - stride] ^= above;
      unreached[word + stride] ^= below;
      tail = push(queue, tail, word, beside, steps);
      tail = push(queue, tail, word - stride, above, steps);
      tail = push(queue, tail, word + stride, below, steps);
      if (stride === 1) continue;
      const before = ((tiles & continues[word]) << LAST_BIT) & unreached[word - 1];
      const after = (tiles >> LAST_BIT) & continues[word + 1] & unreached[word + 1];
      unreached[word - 1] ^= before;
      unreached[word + 1] ^= after;
      tail = push(queue, tail, word - 1, before, steps);
      tail = push(queue, tail, word + 1, after, steps);
    }
    return NaN;
  }

  /**
   * Replays the last flood backwards. Touching squares are never equally far from the start, so a
   * tile is on a shortest route exactly when it touches one that was marked before its turn.
   */
  checkpointsPassed(): number {
    const { onRoute, queue, stride, continues, checkpoints, goal } = this;
    onRoute.fill(0);
    onRoute[goal >> 5] = 1 << goal;
    for (let entry = this.goalEntry - ENTRY; entry >= 0; entry -= ENTRY) {
      const word = queue[entry];
      const own = onRoute[word];
      let near = (own << 1) | (own >> 1) | onRoute[word - stride] | onRoute[word + stride];
      if (stride > 1) {
        near |= (onRoute[word - 1] >> LAST_BIT) & continues[word];
        near |= (onRoute[word + 1] & continues[word + 1]) << LAST_BIT;
      }
      onRoute[word] = own | (queue[entry + 1] & near & FULL_WORD);
    }
    let passed = 0;
    for (let index = 0; index < checkpoints.length; index++) {
      passed += (onRoute[checkpoints[index] >> 5] >> checkpoints[index]) & 1;
    }
    return passed;
  }
}

/** Always writes, and keeps the entry only if it has tiles: a branch here is mispredicted. */
function push(queue: Int32Array, tail: number, word: number, tiles: number, steps: number): number {
  queue[tail] = word;
  queue[tail + 1] = tiles;
  queue[tail + 2] = steps;
  return tail + ((-tiles >> 31) & ENTRY);
}
