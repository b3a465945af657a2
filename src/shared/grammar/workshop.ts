import { InputError } from '../errors';
import { LIMITS } from '../limits';
import type { Maze } from '../maze/maze';
import { BY_FILL, type Inspection, type TrailMark, type Workshop } from '../methods/method';
import { formatCount } from '../text';
import { Expander, wordLengthOf } from './expand';
import { complexityOf, usedProductions, type Grammar, type Word } from './grammar';
import { expandWithOrigins } from './origins';
import { parseGrammar } from './parse';
import { printGrammar } from './print';
import type { Recorder, Turtle } from './turtle';

const PREVIEW_SYMBOLS = 240;

type GrammarWorkshop = Required<Pick<Workshop<Grammar>, 'parse' | 'print' | 'build' | 'inspect'>>;

/** All of an L-system method but its breeding. */
export function grammarWorkshop(turtle: Turtle): GrammarWorkshop {
  const expander = new Expander();

  function draw<Expanded extends Word>(
    grammar: Grammar,
    seed: number,
    expand: (limit: number) => Expanded,
    recorderFor?: (word: Expanded) => Recorder,
  ): { maze: Maze; word: Expanded } {
    const wordLength = wordLengthOf(grammar);
    if (turtle.symbolBudget === undefined) checkWordLength(wordLength);
    const word = expand(Math.min(wordLength, turtle.symbolBudget ?? Infinity));
    const maze = turtle.draw(word, seed, recorderFor?.(word));
    const facts = { ...maze.facts, wordLength, complexity: complexityOf(grammar, wordLength) };
    return { maze: { ...maze, facts }, word };
  }

  function inspect(grammar: Grammar, seed: number, step = grammar.iterations): Inspection {
    const early = { ...grammar, iterations: Math.min(step, grammar.iterations) };
    const trail: TrailMark[] = [];
    const { maze, word } = draw(
      early,
      seed,
      (limit) => expandWithOrigins(early, limit),
      ({ authors, lineages }) =>
        (from, to, position) => {
          const [rule, lineage] =
            position < 0 ? [BY_FILL, 0] : [authors[position], lineages[position]];
          trail.push({ x1: from.x, y1: from.y, x2: to.x, y2: to.y, rule, lineage });
        },
    );
    const used = usedProductions(grammar);
    const shown = word.symbols.subarray(0, Math.min(word.length, PREVIEW_SYMBOLS));
    return {
      maze,
      trail,
      steps: grammar.iterations,
      preview: String.fromCharCode(...shown) + (word.length > shown.length ? '…' : ''),
      rules: grammar.productions.map(({ line, locked }, at) => ({ line, locked, used: used[at] })),
    };
  }

  return {
    parse: (text) => parseGrammar(text, turtle.name),
    print: printGrammar,
    build: (grammar, seed) => draw(grammar, seed, (limit) => expander.expand(grammar, limit)).maze,
    inspect,
  };
}

function checkWordLength(wordLength: number): void {
  if (wordLength <= LIMITS.wordLength) return;
  throw new InputError(
    `This grammar expands to ${formatCount(wordLength)} symbols, and the limit is ` +
      `${formatCount(LIMITS.wordLength)}. Lower the iterations or shorten a production.`,
  );
}
