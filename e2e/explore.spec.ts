import type { Page } from '@playwright/test';
import { expect, test } from './fixture';
import { enter, measure, openPreset, tab } from './window';

async function useSmallField(page: Page) {
  for (const side of ['Width', 'Height']) await enter(page, side, 10);
}

async function searchFor(page: Page, action: string, list: string, count: number) {
  await page.getByRole('button', { name: action }).click();
  const found = page.getByRole('list', { name: list }).getByRole('button');
  await expect.poll(() => found.count(), { timeout: 60_000 }).toBeGreaterThanOrEqual(count);
  await expect(page.getByRole('button', { name: action })).toBeVisible({ timeout: 90_000 });
  return found;
}

test('a maze picked from the map of alternatives has the measures of its place', async ({
  editor: { page },
}) => {
  await useSmallField(page);
  await tab(page, 'Alternatives').click();
  await page.getByRole('combobox', { name: 'Up' }).selectOption('junctions');
  const choice = (await searchFor(page, 'Fill the map', 'Map of alternatives', 12)).last();
  await choice.click();
  const [, length, junctions] = /Solution length (\d+), Junctions (\d+)/.exec(
    await choice.getAttribute('aria-label'),
  );
  await expect(choice).toHaveAttribute('aria-current', 'true');
  await expect(measure(page, 'solutionLength')).toHaveText(length);
  await expect(measure(page, 'junctions')).toHaveText(junctions);

  await openPreset(page, 'Evolved plant');
  await expect(page.getByRole('list', { name: 'Map of alternatives' })).toBeHidden();
});

test('the arrow keys walk along the front of trade-offs', async ({ editor: { page } }) => {
  await useSmallField(page);
  await tab(page, 'Trade-offs').click();
  const points = await searchFor(page, 'Find trade-offs', 'Trade-offs', 3);
  await points.first().focus();
  await page.keyboard.press('ArrowRight');
  await expect(points.nth(1)).toHaveAttribute('aria-current', 'true');
  const [, share] = /Solution share ([\d.]+%)/.exec(await points.nth(1).getAttribute('aria-label'));
  await expect(measure(page, 'solutionShare')).toHaveText(share);
});

test('starred candidates are bred from', async ({ editor }) => {
  const { page } = editor;
  await editor.menu('Step One Generation');
  await page.getByRole('button', { name: 'Favourite 2,' }).click();
  await page.getByRole('button', { name: 'Favourite 3,' }).click();
  await page.getByRole('button', { name: 'Breed from 2 favourites' }).click();
  await expect(page.getByRole('button', { name: /^Undo Breed from favourites/i })).toBeEnabled({
    timeout: 60_000,
  });
});

test('a typed formula is scored, and a saved fitness is offered after a restart', async ({
  editor,
}) => {
  const formula = () => editor.page.getByRole('textbox', { name: 'Formula' });
  await formula().fill('passages - 9 * regions');
  await expect(editor.page.getByText('+890').first()).toBeVisible();
  await formula().fill('passages - 9 * region');
  await expect(editor.page.getByText('There is no measure "region"')).toBeInViewport();

  await editor.menu('Save or Load a Fitness');
  await editor.page.getByRole('textbox', { name: 'Name' }).fill('<b>Mine</b>');
  await editor.page.keyboard.press('Enter');
  await editor.page.getByRole('button', { name: /^F2: reconvergence/ }).click();
  await expect(formula()).toHaveValue('');
  await editor.menu('Save');
  await editor.chooseFile(`${editor.folder}/mine.mazeproj`);
  await expect(editor.page).toHaveTitle(/^mine/);

  await editor.restart();
  await editor.menu('Save or Load a Fitness');
  await editor.page.getByRole('button', { name: /^<b>Mine<\/b>/ }).click();
  await expect(formula()).toHaveValue('passages - 9 * regions');
});
