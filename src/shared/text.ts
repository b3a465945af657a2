import { InputError } from './errors';

/** Reads text as editors save it: UTF-8 or UTF-16, with or without a mark, any line ending. */
export function decodeText(bytes: Uint8Array): string {
  return decodeStrictly(bytes, encodingOf(bytes)).replace(/\r\n?/g, '\n');
}

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [readable] = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1);
    const line = readable.split(/\r\n?|\n/).length;
    throw new InputError(`Line ${line} is not UTF-8 or UTF-16 text. Save the file as UTF-8.`);
  }
}

/** 1234567 as "1,234,567", and astronomical counts as "1.3e36". */
export function formatCount(count: number): string {
  if (!Number.isFinite(count)) return 'more than 1e308';
  if (Math.abs(count) >= 1e15) return count.toExponential(1).replace('+', '');
  return count.toLocaleString('en-US', { maximumFractionDigits: 2 });
}
