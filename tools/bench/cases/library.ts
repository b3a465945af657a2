import { readLibrary, writeLibrary } from '../../../src/shared/project/files';
import { buildLevel } from '../../../src/shared/project/level';
import { Random } from '../../../src/shared/search/random';
import { workshopFor } from '../../../src/shared/project/design';
import { presetDesign } from '../../runs';
import { timed, type BenchCase } from '../case';

const MAZES = 2000;

function libraryFile(): Uint8Array {
  const design = presetDesign('classic');
  const workshop = workshopFor(design, 1);
  const levels = Array.from({ length: MAZES }, (_, seed) => {
    const genome = workshop.print(workshop.create(new Random(seed)));
    return buildLevel(design, seed, genome, `Maze ${seed + 1}`);
  });
  return writeLibrary(levels);
}

export const libraryCases: BenchCase[] = [
  {
    name: 'library',
    label: 'read and check a library of 2,000 mazes, 30x30',
    targetSeconds: 2,
    async run() {
      const bytes = libraryFile();
      const { result, seconds } = await timed(() => readLibrary(bytes));
      const megabytes = (bytes.length / 1e6).toFixed(1);
      return { seconds, outcome: `${result.length} mazes in ${megabytes} MB` };
    },
  },
];
