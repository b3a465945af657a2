import { workshopFor } from '../../../src/shared/project/design';
import { buildLevel } from '../../../src/shared/project/level';
import { projectOf } from '../../../src/shared/project/project';
import { Random } from '../../../src/shared/search/random';
import { presetDesign } from '../../runs';
import type { BenchCase } from '../case';
import { inEditor, longestTask } from '../window/editor';

const MAZES = 2000;

function largeProject() {
  const design = presetDesign('classic');
  const workshop = workshopFor(design, 1);
  const levels = Array.from({ length: MAZES }, (_, seed) => {
    const genome = workshop.print(workshop.create(new Random(seed)));
    return buildLevel(design, seed, genome, `Maze ${seed + 1}`);
  });
  return projectOf(levels[0], levels);
}

export const libraryCases: BenchCase[] = [
  {
    name: 'library',
    label: 'The window starts with 2,000 mazes of 30x30 and shows its library',
    targetSeconds: 2,
    run: () =>
      inEditor(largeProject(), async ({ page, secondsToOpen }) => {
        const began = performance.now();
        await page.keyboard.press('ControlOrMeta+b');
        await page.getByText('Maze 12', { exact: true }).waitFor();
        const seconds = secondsToOpen + (performance.now() - began) / 1000;
        await page.mouse.move(500, 400);
        const longest = await longestTask(page, async () => {
          for (let notch = 0; notch < 100; notch++) await page.mouse.wheel(0, 240);
        });
        return {
          seconds,
          outcome: `longest task while scrolling ${(longest * 1000).toFixed(0)} ms`,
        };
      }),
  },
];
