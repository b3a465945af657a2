import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/shared/errors';
import { formats } from '../../src/shared/formats';
import { measureAll } from '../../src/shared/measures';
import { adoptMaze } from '../../src/shared/project/adopt';
import { buildLevel, mazeOf } from '../../src/shared/project/level';
import { designOf } from '../../src/shared/project/preset';
import { presets } from '../../src/shared/project/presets';
import { encodeText } from '../../src/shared/text';
import { dungeon, levelAround, read, SEEDED, wallMaze, write } from './support';

const small = adoptMaze(wallMaze(1, { width: 5, height: 5 }));
const grammar = 'turtle: carve\naxiom: A\niterations: 3\nA -> F[LA]RF\n';
const written = async (format, level, options?) => (await write(format, level, options))[0].bytes;

const SAMPLES = [
  ['txt', () => written('txt', small)],
  ['txt', () => written('txt', small, { style: 'blocks' })],
  ['map', () => written('map', small)],
  ['png', () => written('png', small, { cellSize: 8 })],
  ['json', () => written('json', levelAround(dungeon()), { recipe: false })],
  ['json', () => written('json', small)],
  ['mazelib', () => written('mazelib', small)],
  ['mazeproj', () => written('mazeproj', small)],
  ['lsys', () => written('lsys', buildLevel(designOf(presets.get('classic')), 1, grammar))],
  ['l', () => encodeText('Fern { ; note\n Angle 7\n Axiom c2x\n x=f[@iq2+x]!|<1\\30d-x\n f=\n}\n')],
] as const;

const pieces = fc.oneof(
  fc.constantFrom(...'\n #.o-|SG{}[]"=019', '99999999999', '-1', 'null').map(encodeText),
  fc.uint8Array({ maxLength: 3 }),
);
const edits = fc.array(
  fc.record({ at: fc.nat(1_000_000), cut: fc.constantFrom(0, 1, 1, 1, 2, 9, 1e6), put: pieces }),
  { minLength: 1, maxLength: 3 },
);

function mangle(bytes, { at, cut, put }) {
  const from = at % (bytes.length + 1);
  return Buffer.concat([bytes.subarray(0, from), put, bytes.subarray(from + cut)]);
}

test('every reader is fed', () => {
  const fed = SAMPLES.map(([name]) => name);
  expect(formats.all.filter((format) => format.read && !fed.includes(format.name))).toEqual([]);
});

test.each(SAMPLES)('a mangled .%s gives mazes or one clear line', async (format, sample) => {
  const bytes = await sample();
  const property = fc.asyncProperty(edits, async (changes) => {
    const outcome = await read(format, changes.reduce(mangle, bytes)).catch((error) => error);
    if (Array.isArray(outcome)) return outcome.forEach((level) => measureAll(mazeOf(level)));
    if (!(outcome instanceof InputError)) throw outcome;
    expect(outcome.message).toMatch(/^[^\n]{10,}$/);
  });
  await fc.assert(property, { ...SEEDED, numRuns: Number(process.env.MAZEWRIGHT_RUNS ?? 200) });
});
