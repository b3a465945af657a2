import { faultAt } from '../parts/source-lines';
import type { Entry } from './entries';

// A collection leaves the order to its user, so we take the highest that stays this small.
const MOST_LINES = 5200;
const MOST_SYMBOLS = 100_000;
const HIGHEST_ORDER = 20;

const COMMAND = /@[IQ]{0,2}[\d.]*|[\\/C<>][\d.]*|./g;
const PLAIN_SYMBOL = /^[A-Z0-9]$/;

/** The entry as a grammar for the `free` turtle, and what could not be carried over. */
export function translate(entry: Entry): { grammar: string; caveat: string } {
  const { name, line, axiom, rules, divisions } = entry;
  const symbols = axiom + [...rules.values()].join('');
  if (divisions === undefined && /[+-]/.test(symbols)) {
    throw faultAt(line, 0, `"${name}" turns but has no angle. Add a line such as "Angle 6".`);
  }
  const odd = [...rules.keys()].find((head) => !PLAIN_SYMBOL.test(head));
  if (odd) throw faultAt(line, 0, `"${name}" rewrites "${odd}". Use a letter or a digit instead.`);

  // Fractint keeps one heading for F and G, and another for D and M. The turtle has one.
  const [usesSteps, usesDegrees] = [/[FG]/.test(symbols), /[DM]/.test(symbols)];
  const angle = 360 / (divisions ?? 4);
  const modulesOf = (word: string) =>
    (word.match(COMMAND) ?? []).flatMap((command) => {
      if (/^[+\-|]/.test(command) && usesDegrees && !usesSteps) return [];
      if (/^[\\/]/.test(command) && usesSteps && !usesDegrees) return [];
      return moduleOf(command, entry, angle) ?? [];
    });
  const start = modulesOf(axiom);
  const productions = new Map([...rules].map(([head, word]) => [head, modulesOf(word)]));

  const grammar = [
    'turtle: free',
    `angle: ${Number(angle.toFixed(9))}`,
    'heading: 0',
    ...(usesDegrees || symbols.includes('G') ? ['draw: FD', 'move: GM'] : []),
    ...(/C\d|[<>]/.test(symbols) ? ['colours: spectrum'] : []),
    `axiom: ${start.join('')}`,
    `iterations: ${orderFor(start, productions)}`,
    ...[...productions].map(([head, word]) => `${head} -> ${word.join('')}`.trimEnd()),
  ];
  const caveat = 'Fractint steers D and M apart from F and G, so it may draw this differently.';
  return { grammar: `${grammar.join('\n')}\n`, caveat: usesSteps && usesDegrees ? caveat : '' };
}

/** Undefined for what Fractint passes over. */
function moduleOf(command: string, { rules, divisions = 4 }: Entry, angle: number) {
  const [mark] = command;
  const amount = parseFloat(command.replace(/^\D[IQ]*/, '')) || 0;
  switch (mark) {
    case '@': {
      if (amount === 0) return undefined;
      const size = command.includes('Q') ? `sqrt(${amount})` : amount;
      return `@(${command.includes('I') ? `1/${size}` : size})`;
    }
    case '\\':
      return `+(${amount})`;
    case '/':
      return `-(${amount})`;
    case '<':
      return `\`(${amount})`;
    case '>':
      return `\`(${-amount})`;
    case '!':
      return '~';
    case '|':
      return divisions % 2 === 0 ? '|' : `+(${angle * Math.floor(divisions / 2)})`;
    default:
      if (mark === 'C' && command.length > 1) return `'(${amount})`;
      return /[A-Z+\-[\]]/.test(mark) || rules.has(mark) ? mark : undefined;
  }
}

function orderFor(axiom: string[], productions: Map<string, string[]>): number {
  const sum = (word: string[], sizes: Map<string, number>, own: (symbol: string) => number) =>
    word.reduce((total, symbol) => total + (sizes.get(symbol) ?? own(symbol)), 0);
  const highestWithin = (most: number, own: (symbol: string) => number) => {
    let sizes = new Map<string, number>();
    for (let order = 0; order < HIGHEST_ORDER; order++) {
      sizes = new Map([...productions].map(([head, word]) => [head, sum(word, sizes, own)]));
      if (sum(axiom, sizes, own) > most) return order;
    }
    return HIGHEST_ORDER;
  };
  const byLines = highestWithin(MOST_LINES, (symbol) => +(symbol === 'F' || symbol === 'D'));
  const bySymbols = highestWithin(MOST_SYMBOLS, () => 1);
  return Math.min(Math.max(1, byLines), bySymbols);
}
