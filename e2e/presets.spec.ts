import { expect, test } from './fixture';
import { pixelsOf } from './window';

test('every preset in the gallery opens with a picture and a score', async ({
  editor: { page },
}) => {
  test.slow();
  const cards = page.getByRole('dialog').getByRole('listitem').getByRole('button');
  const browse = page.getByRole('button', { name: /^Browse all/ });
  const count = Number(/\d+/.exec((await browse.textContent())!));
  const pictures = new Set<string>();
  for (let index = 0; index < count; index++) {
    await browse.click();
    await expect(cards).toHaveCount(count);
    const label = (await cards.nth(index).locator('strong').textContent())!;
    await cards.nth(index).click();
    await expect(page.getByRole('region', { name: 'Presets' })).toContainText(label);
    await expect(page.getByTestId('score'), label).toHaveText(/\d/);
    await expect(page.getByRole('alert'), label).toHaveCount(0);
    pictures.add(await pixelsOf(page));
  }
  expect(pictures.size).toBeGreaterThan(count / 2);
});
