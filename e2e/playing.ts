// Ways to the parts of Play, and a player who trusts its hints.
import type { Page } from '@playwright/test';
import { expect } from './fixture';

const ARROWS: Record<string, string> = {
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
};

export const steps = (page: Page) => page.getByTestId('steps');
export const result = (page: Page) => page.getByRole('complementary', { name: 'Result' });

/** Holds the page's clock, or a busy machine would make a tap on a key long enough for two steps. */
export async function inNoTime(page: Page, taps: () => Promise<void>): Promise<void> {
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
  await taps();
  await page.clock.resume();
}

/** Walks a maze to its goal by keyboard, as a screen reader would tell the way. */
export const followHints = (page: Page) => inNoTime(page, () => walkToGoal(page));

async function walkToGoal(page: Page): Promise<void> {
  const narration = page.getByTestId('narration');
  for (let walked = Number(await steps(page).innerText()); !(await result(page).isVisible());) {
    await page.keyboard.press('h');
    await expect(narration).toContainText('Hint:');
    const ways = (await narration.textContent())!.split('Hint:')[1].split(',');
    for (const way of ways)
      await page.keyboard.press(
        way
          .match(/\w+/g)!
          .map((word) => ARROWS[word])
          .join('+'),
      );
    await expect(steps(page)).toHaveText(`${(walked += ways.length)}`);
  }
}
