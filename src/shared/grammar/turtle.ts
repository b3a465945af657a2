import type { Point } from '../maze/grid';
import type { Maze } from '../maze/maze';
import type { Word } from './grammar';

/** Told of each line drawn, with its symbol's place in the word; -1 if no symbol drew it. */
export type Recorder = (from: Point, to: Point, position: number) => void;

export interface Turtle {
  name: string;
  /** The most symbols that it reads. With a budget, no word is too long. */
  symbolBudget?: number;
  draw(word: Word, seed: number, record?: Recorder): Maze;
}

export const CODE = {
  forward: 'F'.charCodeAt(0),
  back: 'B'.charCodeAt(0),
  left: 'L'.charCodeAt(0),
  right: 'R'.charCodeAt(0),
  plus: '+'.charCodeAt(0),
  minus: '-'.charCodeAt(0),
  push: '['.charCodeAt(0),
  pop: ']'.charCodeAt(0),
  start: 'S'.charCodeAt(0),
  end: 'E'.charCodeAt(0),
} as const;
