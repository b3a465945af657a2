import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './fixture';
import { button, runStatus, setBudget } from './window';

async function faultsOf(page: Page, within = 'html'): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(within).analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

/** Controls that stick out of the window sideways, or whose text does not fit. Candidates scroll. */
function clippedControls(page: Page): Promise<string[]> {
  return page
    .locator('header, main')
    .locator(':is(button, input, select):not([aria-label=Candidates] *)')
    .evaluateAll((controls) =>
      controls
        .filter((control) => {
          const { left, right } = control.getBoundingClientRect();
          return left < 0 || right > innerWidth || control.scrollWidth > control.clientWidth + 1;
        })
        .map((control) => control.outerHTML),
    );
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing and nothing is clipped in the ${colorScheme} theme`, async ({
    editor: { page },
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await setBudget(page, 300);
    await button(page, 'Evolve').click();
    await expect(runStatus(page)).toContainText('Finished');
    for (const name of ['Search settings', 'Method settings', 'What the symbols mean'])
      await button(page, name).click();
    await page.mouse.move(0, 0);
    expect(await faultsOf(page)).toEqual([]);
    expect(await clippedControls(page)).toEqual([]);

    for (const keys of [
      'ControlOrMeta+K',
      'ControlOrMeta+G',
      'ControlOrMeta+/',
      'ControlOrMeta+O',
    ]) {
      await page.keyboard.press(keys);
      await expect(page.getByRole('dialog')).toBeVisible();
      expect(await faultsOf(page, 'dialog'), keys).toEqual([]);
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toBeHidden();
    }
  });
}
