import { join } from 'node:path';

import { expect, test } from './fixture';
import { browse, card, expectNames, gallery, libraryFile } from './mazes';
import { button, enter, input, mazeView, readJson, setBudget } from './window';

const NAMES = ['Elm', 'Ash', 'Oak', '<b>Yew</b>'];

test('the keyboard alone renames, tags, reorders, deletes and saves', async ({ editor }) => {
  const { page } = editor;
  const { keyboard } = page;
  await browse(editor, libraryFile(editor, NAMES));
  await expectNames(page, NAMES);

  for (const key of ['ArrowRight', 'F2']) await keyboard.press(key);
  await keyboard.type('Fir');
  await keyboard.press('Tab');
  await keyboard.type('très facile, green');
  await keyboard.press('Tab');
  await keyboard.type('for page two');
  await keyboard.press('Escape');
  await expect(gallery(page)).toBeFocused();

  for (const key of ['Shift+ArrowRight', 'Alt+ArrowLeft']) await keyboard.press(key);
  await expectNames(page, ['Fir', 'Oak', 'Elm', '<b>Yew</b>']);
  await keyboard.press('Delete');
  await expectNames(page, ['Elm', '<b>Yew</b>']);
  await keyboard.press('ControlOrMeta+Z');
  await expectNames(page, ['Fir', 'Oak', 'Elm', '<b>Yew</b>']);

  for (const search of ['TRES page', '#green']) {
    await page.getByRole('searchbox').fill(search);
    await expectNames(page, ['Fir']);
    await keyboard.press('Escape');
  }

  const path = join(editor.folder, 'saved.mazelib');
  await editor.menu('Save Library As');
  await editor.chooseFile(path);
  await expect(page.getByText('Exported saved.mazelib')).toBeVisible();
  const [first, ...others] = readJson(path).library;
  expect(first).toMatchObject({ tags: ['très facile', 'green'], notes: 'for page two' });
  expect(others).toHaveLength(3);

  await editor.menu('Merge Library');
  await editor.chooseFile(path);
  await expect(page.getByText('4 mazes were there already')).toBeVisible();
  for (const key of ['Home', 'Enter']) await gallery(page).press(key);
  await expect(mazeView(page)).toBeVisible();
  await expect(input(page, 'Width')).toHaveValue('12');
});

test('mazes are dragged, sorted and filtered by a measure, and compared', async ({ editor }) => {
  const { page } = editor;
  await browse(editor, libraryFile(editor, NAMES));
  await card(page, 'Oak').dragTo(card(page, 'Elm'), { targetPosition: { x: 20, y: 60 } });
  await expectNames(page, ['Oak', 'Elm', 'Ash', '<b>Yew</b>']);

  await page.getByRole('combobox', { name: 'Sort by' }).selectOption('solutionLength');
  const figures = async () =>
    (await gallery(page).locator('.figure').allTextContents()).map(Number);
  const lengths = await figures();
  expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
  expect(lengths[0]).toBeLessThan(lengths[3]);

  await page.getByRole('gridcell').first().click();
  await page
    .getByRole('gridcell')
    .last()
    .click({ modifiers: ['ControlOrMeta'] });
  await button(page, 'Compare').click();
  const row = page.getByRole('dialog').getByRole('row', { name: /^Solution length/ });
  const difference = `+${lengths[3] - lengths[0]}`;
  await expect(row.getByRole('cell')).toHaveText([`${lengths[0]}`, `${lengths[3]}`, difference]);
  await page.keyboard.press('Escape');

  await button(page, 'Filter…').click();
  await page
    .getByRole('option', { name: /^Solution length/ })
    .last()
    .click();
  await enter(page, 'At least', lengths[3]);
  await expect.poll(figures).toEqual(lengths.filter((length) => length === lengths[3]));
});

test('a fill rises in size, and a cancelled one keeps what is done', async ({ editor }) => {
  const { page } = editor;
  await setBudget(page, 100);
  await editor.menu('Fill Library');
  await enter(page, 'How many', 3);
  await page.getByRole('combobox', { name: 'Rising in' }).selectOption('size');
  await enter(page, 'Width from', 8);
  await enter(page, 'Width to', 16);
  await button(page, 'Fill').click();
  await expect(page.getByRole('dialog')).toBeHidden({ timeout: 30_000 });
  await button(page, 'Browse').click();
  await expect(gallery(page).locator('.figure')).toHaveText(['8 × 8', '12 × 12', '16 × 16']);

  await button(page, 'Fill…').click();
  await enter(page, 'How many', 10_000);
  await button(page, 'Fill').click();
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText(/^([2-9]|\d\d+) of/);
  await page.keyboard.press('Enter');
  await expect(page.getByText(/^Added \d+ mazes/)).toBeVisible();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(card(page, 'Maze 5')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  await expectNames(page, ['Maze 1', 'Maze 2', 'Maze 3']);
});

test('of 2,000 mazes, only those near the view are in the page', async ({ editor }) => {
  const { page } = editor;
  const names = Array.from({ length: 2000 }, (_, index) => `No. ${index + 1}`);
  await browse(editor, libraryFile(editor, names));
  await page.keyboard.press('End');
  await expect(card(page, 'No. 2000')).toBeInViewport();
  expect(await page.getByRole('gridcell').count()).toBeLessThan(60);
  await page.getByRole('combobox', { name: 'Sort by' }).selectOption('deadEnds');
  await expect(page.getByText('2,000 mazes', { exact: true })).toBeVisible();
  await gallery(page).press('ControlOrMeta+A');
  await expect(page.getByText('2,000 mazes selected')).toBeVisible();
});
