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

/** Walks a maze to its goal by keyboard, as a screen reader would tell the way. */
export async function followHints(page: Page): Promise<void> {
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
