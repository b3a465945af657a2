// Files and gestures for the specs on libraries, imports and exports.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, type Editor } from './fixture';
import { readJson } from './window';

export const gallery = (page: Page) => page.getByRole('grid', { name: 'Kept mazes' });
export const card = (page: Page, name: string) => page.getByRole('gridcell', { name, exact: true });

export function expectNames(page: Page, names: string[]) {
  const shown = () =>
    page.getByRole('gridcell').evaluateAll((cells) => cells.map((cell) => cell.ariaLabel));
  return expect.poll(shown).toEqual(names);
}

/** Writes a library with these names, going round six different mazes. */
export function libraryFile(editor: Editor, names: string[], size = '12x12'): string {
  const path = join(editor.folder, 'kept.mazelib');
  const flags = ['--count', '6', '--evaluations', '50', '--size', size, '--workers', '1'];
  const command = [resolve('out/main/cli.js'), 'evolve', 'classic', ...flags, '--out', path];
  execFileSync(process.execPath, command, { stdio: 'ignore' });
  const file = readJson(path);
  const library = names.map((name, index) => ({ ...file.library[index % 6], name }));
  writeFileSync(path, JSON.stringify({ ...file, library }));
  return path;
}

export async function browse(editor: Editor, path: string): Promise<void> {
  await editor.menu('Merge Library');
  await editor.chooseFile(path);
  await expect(gallery(editor.page)).toBeVisible();
  await editor.page.keyboard.press('ControlOrMeta+B');
  await expect(gallery(editor.page)).toBeFocused();
}

export async function dropFiles(page: Page, files: Record<string, string | Buffer>): Promise<void> {
  const contents = Object.entries(files).map(([name, bytes]) => [name, [...Buffer.from(bytes)]]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of entries)
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
    return transfer;
  }, contents);
  await page.dispatchEvent('header', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop mazes')).toBeVisible();
  await page.dispatchEvent('header', 'drop', { dataTransfer });
}
