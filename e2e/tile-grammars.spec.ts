import { expect, test } from './fixture';
import { button, measure, openPreset, pixelsOf, runStatus, setBudget, setRules } from './window';

test('a platform level is judged by jumping, and its edited grammar evolves', async ({
  editor: { page },
}) => {
  await openPreset(page, 'Platform level');
  await expect(measure(page, 'crossedShare')).toContainText('100%');
  await expect(measure(page, 'deadEnds')).toHaveCount(0);
  await setRules(page, 'builds: platformer\n<level> ::= gap(30, 2, [3..12], 2, 2)\ncodons: 9');
  await expect(measure(page, 'crossedShare')).not.toContainText('100%');
  await setBudget(page, 200);
  await button(page, 'Evolve').click();
  await expect(measure(page, 'crossedShare')).toContainText('100%');
  await expect(runStatus(page)).toContainText('200');
  await expect(measure(page, 'chunks')).toContainText(/\b1\b/);
});

test('tile rules are stepped through, and an endless one is named', async ({
  editor: { page },
}) => {
  await openPreset(page, 'Terrain with a mission');
  const finished = await pixelsOf(page);
  await page.getByRole('slider', { name: 'Iteration' }).press('Home');
  await expect(page.getByTestId('word')).toHaveText('The coarse map');
  expect(await pixelsOf(page)).not.toBe(finished);
  await setRules(page, 'rewrite: terrain\ntile: . grass\nmap: .\nstep: settle\n. -> .');
  await expect(page.getByRole('alert')).toContainText('The rule ". -> ." still applies');
});
