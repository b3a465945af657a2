import { InputError } from '../errors';
import { LIMITS } from '../limits';
import type { Grammar, Production } from './grammar';
import { ARROW, fail, headerOf, linesOf, slice, splitLock, wholeNumber, type Piece } from './lines';

const HEADER_KEYS = ['turtle', 'axiom', 'iterations'];

/** `turtle` is the one that will draw it; the text may leave it out, but not name another. */
export function parseGrammar(text: string, turtle: string): Grammar {
  const headers = new Map<string, Piece>();
  const productions: Production[] = [];
  for (const line of linesOf(text)) {
    const header = headerOf(line);
    if (!header) {
      productions.push(parseProduction(line, productions));
      continue;
    }
    const { key, value } = header;
    if (!HEADER_KEYS.includes(key.text)) {
      fail(key, `"${key.text}" is not a setting. Use ${HEADER_KEYS.join(', ')}.`);
    }
    if (headers.has(key.text)) fail(key, `"${key.text}" is given twice. Remove one.`);
    if (!value.text) fail(line, `"${key.text}" needs a value after the colon.`);
    headers.set(key.text, value);
  }

  const named = headers.get('turtle');
  if (named && named.text.toLowerCase() !== turtle) {
    fail(named, `There is no turtle "${named.text}" here. Write "turtle: ${turtle}".`);
  }
  const required = (key: string, example: string) => {
    const value = headers.get(key);
    if (value) return value;
    throw new InputError(`The grammar has no ${key}. Add a line such as "${key}: ${example}".`);
  };
  return {
    turtle,
    axiom: parseSymbols(required('axiom', 'A')),
    iterations: wholeNumber(required('iterations', '4'), 'Iterations', 0, LIMITS.iterations),
    productions,
  };
}

function parseProduction(line: Piece, earlier: readonly Production[]): Production {
  if (earlier.length === LIMITS.productions) {
    fail(line, `A grammar can have ${LIMITS.productions} productions at most.`);
  }
  const { locked, rule } = splitLock(line);
  const arrow = ARROW.exec(rule.text);
  if (!arrow) fail(rule, 'A production needs an arrow, as in "A -> F[LA]RF".');
  const head = slice(rule, 0, arrow.index);
  const symbol = parseSymbols(head);
  if (symbol.length !== 1) fail(head.text ? head : rule, 'Put one symbol before the arrow.');
  const twin = earlier.find((other) => other.symbol === symbol);
  if (twin) fail(head, `${symbol} already has a production on line ${twin.line}. Remove one.`);
  const successor = parseSymbols(slice(rule, arrow.index + arrow[0].length));
  return { symbol, successor, locked, line: line.line };
}

function parseSymbols(piece: Piece): string {
  const text = piece.text.replace(/[−–]/g, '-');
  const stray = /[^\s!-~]|[():<>=]/u.exec(text);
  if (stray) {
    const where = { ...piece, text: stray[0], column: piece.column + stray.index };
    fail(where, `"${stray[0]}" cannot be a symbol. Use a letter from A to Z.`);
  }
  return text.replace(/\s/g, '');
}
