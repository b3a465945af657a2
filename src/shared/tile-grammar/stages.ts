import { InputError } from '../errors';
import { deriveSeed } from '../search/random';
import type { Board } from './board';
import { TileRewriter } from './rewrite';
import type { RewriteStep } from './script';

/** One stop of the inspector's slider. */
export interface Stage {
  caption: string;
  run(board: Board): Board;
}

export interface StageContext {
  seed: number;
  used: Uint8Array;
  /** The size of the board once a zoom has doubled it. */
  zoomed?(): Size;
}

interface Size {
  width: number;
  height: number;
}

/** The window runs the rules at every keystroke. */
const LONGEST_SIDE = 256;

export function checkFieldSize({ width, height }: Size): void {
  if (Math.max(width, height) <= LONGEST_SIDE) return;
  throw new InputError(
    `Tile rules take a field of ${LONGEST_SIDE} tiles a side at most. Shrink it.`,
  );
}

export function stagesOf(step: RewriteStep, { seed, used, zoomed }: StageContext): Stage[] {
  const { kind, count, rules, at } = step;
  const caption = `Line ${at.line}: ${at.text}`;
  if (kind === 'zoom' && zoomed) {
    return Array.from({ length: count }, (_, pass) => ({
      caption: `${caption} (${pass + 1} of ${count})`,
      run(small) {
        const { width, height } = zoomed();
        const board = small.resampled(width, height, (x, y) => (y >> 1) * small.width + (x >> 1));
        new TileRewriter(board, rules, used).sweep(deriveSeed(seed, pass));
        return board;
      },
    }));
  }
  const run = (board: Board) => {
    const rewriter = new TileRewriter(board, rules, used);
    if (kind !== 'sweep') rewriter.scatter(seed, kind === 'settle' ? Infinity : count);
    else for (let pass = 0; pass < count; pass++) rewriter.sweep(deriveSeed(seed, pass));
    return board;
  };
  return [{ caption, run }];
}
