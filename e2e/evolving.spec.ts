import { expect, test } from './fixture';
import { button, enter, input, rules, rulesText, runStatus, setBudget } from './window';

const ENDLESS = 1e9;

test('a run steps, resumes, pauses and stops, and is one undo step', async ({
  editor: { page },
}) => {
  await setBudget(page, ENDLESS);
  const sample = await rulesText(page);
  await button(page, 'Step One Generation').click();
  await expect(runStatus(page)).toContainText(/Paused\s+· generation 1 /);
  await button(page, 'Resume').click();
  await expect(runStatus(page)).toContainText(/Evolving\s+· generation ([3-9]|\d\d)/);
  await button(page, 'Pause').click();
  await expect(runStatus(page)).toContainText('Paused');
  await button(page, 'Stop').click();
  await expect(runStatus(page)).toContainText('Stopped');
  expect(await rulesText(page)).not.toBe(sample);
  await button(page, 'Undo Evolve').click();
  expect(await rulesText(page)).toBe(sample);
});

test('seeds are rolled unless typed, and locked rules survive', async ({ editor: { page } }) => {
  const evolve = async () => {
    await button(page, 'Evolve').click();
    await expect(runStatus(page)).toContainText('Finished');
    return { seed: await input(page, 'Seed').inputValue(), text: await rulesText(page) };
  };
  await setBudget(page, 400);
  expect((await evolve()).seed).not.toBe((await evolve()).seed);
  await enter(page, 'Seed', 7);
  const seventh = await evolve();
  await button(page, 'Candidate 2').click();
  expect(await rulesText(page)).not.toBe(seventh.text);
  expect(await evolve()).toEqual({ seed: '7', text: seventh.text });

  await page.locator('.lock').first().click();
  const [locked] = /^locked .*$/m.exec(await rulesText(page))!;
  await enter(page, 'Seed', 8);
  expect((await evolve()).text.split('\n')).toContain(locked);
});

test('a missed requirement is named', async ({ editor: { page } }) => {
  await setBudget(page, 200);
  const share = page
    .getByRole('list', { name: 'Requirements' })
    .getByRole('listitem', { name: 'Dead-end share' });
  await share.getByRole('textbox', { name: 'At least' }).fill('90');
  await button(page, 'Evolve').click();
  await expect(page.getByText(/Dead-end share.* should be exactly 90%, but is \d/)).toBeVisible();
});

test('a run never overwrites typing, and stops when the design changes', async ({
  editor: { page },
}) => {
  await setBudget(page, ENDLESS);
  await button(page, 'Step One Generation').click();
  await expect(runStatus(page)).toContainText('generation');
  await rules(page).press('ControlOrMeta+End');
  await page.keyboard.type('# mine');
  const typed = await rulesText(page);
  const best = page.getByText(/^Best /);
  const firstBest = (await best.textContent())!;
  await button(page, 'Resume').click();
  await expect(best).not.toHaveText(firstBest);
  expect(await rulesText(page)).toBe(typed);
  await button(page, 'Follow its best').click();
  await expect(rules(page)).not.toContainText('# mine');

  await enter(page, 'Width', 20);
  await expect(runStatus(page)).toContainText('Stopped');
  await expect(input(page, 'Width')).toHaveValue('20');
});

test('when the engine dies the window says so, keeps the best and can evolve again', async ({
  editor,
}) => {
  const { page } = editor;
  await setBudget(page, ENDLESS);
  const sample = await rulesText(page);
  await button(page, 'Evolve').click();
  await expect(runStatus(page)).toContainText('generation');
  await editor.killEngine();
  await expect(page.getByRole('alert')).toContainText(/engine stopped.*best maze so far is kept/);
  expect(await rulesText(page)).not.toBe(sample);
  await button(page, 'Evolve').click();
  await expect(runStatus(page)).toContainText(/Evolving\s+· generation/);
});
