export interface Production {
  /** One printable ASCII character. */
  readonly symbol: string;
  readonly successor: string;
  readonly locked: boolean;
  /** Its line in the text that it was read from, or 0. */
  readonly line: number;
}

export interface Grammar {
  readonly turtle: string;
  readonly axiom: string;
  readonly iterations: number;
  readonly productions: readonly Production[];
}

/** Symbols are ASCII, so a table of this size can be indexed by their codes. */
export const SYMBOL_CODES = 128;

export const NO_PRODUCTION = -1;

/** The first `length` entries of `symbols` are character codes. */
export interface Word {
  symbols: Uint8Array;
  length: number;
}

export function production(symbol: string, successor: string): Production {
  return { symbol, successor, locked: false, line: 0 };
}

/** Fills `table` with the index of each symbol's production, or NO_PRODUCTION. */
export function indexProductions(
  { productions }: Grammar,
  table = new Int16Array(SYMBOL_CODES),
): Int16Array<ArrayBuffer> {
  table.fill(NO_PRODUCTION);
  for (let index = 0; index < productions.length; index++) {
    table[productions[index].symbol.charCodeAt(0)] = index;
  }
  return table;
}

/** Voncken's penalty: the word, the iterations and the longest production, used or not. */
export function complexityOf({ iterations, productions }: Grammar, wordLength: number): number {
  let longest = 0;
  for (const { successor } of productions) longest = Math.max(longest, successor.length);
  return wordLength + iterations + longest;
}

/** For each production, whether the derivation ever applies it. */
export function usedProductions(grammar: Grammar): boolean[] {
  const table = indexProductions(grammar);
  const used = grammar.productions.map(() => false);
  let texts = [grammar.axiom];
  for (let step = 0; step < grammar.iterations && texts.length > 0; step++) {
    const next: string[] = [];
    for (const text of texts) {
      for (let at = 0; at < text.length; at++) {
        const index = table[text.charCodeAt(at)];
        if (index === NO_PRODUCTION || used[index]) continue;
        used[index] = true;
        next.push(grammar.productions[index].successor);
      }
    }
    texts = next;
  }
  return used;
}
