import { LOCK_PREFIX, type Hint, type Language, type TextSpan } from '../methods/method';
import { ARROW, HEADER } from './lines';

const KEYWORDS: Hint[] = [
  { kind: 'keyword', text: 'turtle:', meaning: 'How the symbols are drawn' },
  { kind: 'keyword', text: 'axiom:', meaning: 'The word that rewriting starts from' },
  { kind: 'keyword', text: 'iterations:', meaning: 'How many times every symbol is rewritten' },
  { kind: 'keyword', text: LOCK_PREFIX, meaning: 'Evolution leaves this production alone' },
];

/** A turtle's symbol with its meaning and the colour that it gets. */
export interface TurtleSymbol {
  text: string;
  meaning: string;
  look: TextSpan['kind'];
}

export const TURNS_AND_BRANCHES: TurtleSymbol[] = [
  { text: 'L', meaning: 'Turn left', look: 'turn' },
  { text: 'R', meaning: 'Turn right', look: 'turn' },
  { text: '+', meaning: 'Same as L', look: 'turn' },
  { text: '-', meaning: 'Same as R', look: 'turn' },
  { text: '[', meaning: 'Remember this place', look: 'bracket' },
  { text: ']', meaning: 'Jump back to it', look: 'bracket' },
];

export function grammarLanguage(symbols: readonly TurtleSymbol[]): Language {
  const looks = new Map(symbols.map(({ text, look }) => [text, look]));
  const hints = symbols.map(({ text, meaning }): Hint => ({ kind: 'symbol', text, meaning }));
  return {
    title: 'Productions',
    hints: [...hints, ...KEYWORDS],
    highlight: (line) => highlight(line, looks),
  };
}

function highlight(line: string, looks: Map<string, TextSpan['kind']>): TextSpan[] {
  const spans: TextSpan[] = [];
  const code = line.split('#', 1)[0];
  let at = code.length - code.trimStart().length;
  const take = (length: number, kind: TextSpan['kind']) => {
    if (length > 0) spans.push({ from: at, to: (at += length), kind });
  };

  const header = HEADER.exec(code.slice(at));
  if (header) {
    take(header[0].length, 'keyword');
    const key = header[1].toLowerCase();
    if (key !== 'axiom') take(code.length - at, key === 'turtle' ? 'name' : 'number');
  } else {
    if (code.startsWith(LOCK_PREFIX, at)) take(LOCK_PREFIX.length, 'keyword');
    const arrow = ARROW.exec(code.slice(at));
    take(arrow?.index ?? 0, 'head');
    take(arrow?.[0].length ?? 0, 'arrow');
  }
  while (at < code.length) {
    if (code[at] === ' ') at++;
    else take(1, looks.get(code[at]) ?? 'name');
  }
  take(line.length - code.length, 'comment');
  return spans;
}
