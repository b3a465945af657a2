import type { TextWidth, Type } from './page';

const LONGEST_TEXT = 400;
const SMALLEST_SHARE = 0.75;

/** Printable text on one line, with accents joined to their letters. */
export function oneLine(text: string): string {
  const letters = [...text.normalize('NFC')].slice(0, LONGEST_TEXT).join('');
  return letters
    .replace(/[\p{Cf}\ufe0f]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Sets the text a little smaller if that makes it fit, and else cuts it short. */
export function fitted(text: string, type: Type, room: number, widthOf: TextWidth) {
  const share = Math.min(1, room / Math.max(1, widthOf(text, type)));
  const smaller = { ...type, size: type.size * Math.max(share, SMALLEST_SHARE) };
  if (share >= SMALLEST_SHARE) return { ...smaller, text };
  const letters = [...text];
  const cut = () => `${letters.join('').trimEnd()}…`;
  while (letters.length > 0 && widthOf(cut(), smaller) > room) letters.pop();
  return { ...smaller, text: cut() };
}

/** Breaks the text between words into `most` lines at most. The last takes whatever is left. */
export function wrapped(text: string, type: Type, room: number, most: number, widthOf: TextWidth) {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    const joins = lines.length === most || (lines.length > 0 && widthOf(longer, type) <= room);
    if (joins) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
