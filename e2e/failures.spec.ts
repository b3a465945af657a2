// What goes wrong around the editor gets a clear message, and loses nothing.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixture';

const keptIn = (path) => JSON.parse(readFileSync(path, 'utf8')).library.length;

/** Saves a project, then keeps its maze, which leaves one unsaved change. */
async function saveAndChange(editor) {
  const path = join(editor.folder, 'work.mazeproj');
  await editor.menu('Save As');
  await editor.chooseFile(path);
  await expect(editor.page).toHaveTitle(/^work/);
  await editor.page.keyboard.press('ControlOrMeta+D');
  await expect(editor.page).toHaveTitle(/^• work/);
  return path;
}

test('a file that another program changed is overwritten only after asking', async ({ editor }) => {
  const path = await saveAndChange(editor);
  writeFileSync(path, 'theirs');
  await editor.menu('Save');
  await expect(editor.page.getByText('work.mazeproj has changed on disk')).toBeVisible();
  expect(readFileSync(path, 'utf8')).toBe('theirs');
  await editor.page.getByRole('button', { name: 'Overwrite' }).click();
  await expect(editor.page).toHaveTitle(/^work/);
  expect(keptIn(path)).toBe(1);
});

test('a save that fails says why, and offers another place', async ({ editor }) => {
  const path = await saveAndChange(editor);
  rmSync(path);
  mkdirSync(path);
  await editor.menu('Save');
  await expect(editor.page.getByText(/work\.mazeproj": it is a folder/)).toBeVisible();
  await editor.page.getByRole('button', { name: 'Save As…' }).click();
  await editor.chooseFile(join(editor.folder, 'other.mazeproj'));
  await expect(editor.page).toHaveTitle(/^other/);
  expect(keptIn(join(editor.folder, 'other.mazeproj'))).toBe(1);
});

test('corrupt settings are reported, and the editor starts', async ({ editor }) => {
  await editor.stop();
  mkdirSync(editor.home, { recursive: true });
  writeFileSync(join(editor.home, 'settings.json'), '{"theme":');
  await editor.start();
  await expect(editor.page.getByText(/Your settings were damaged/)).toBeVisible();
});

test.describe('in a browser', () => {
  test.skip(({ host }) => host !== 'loopback', 'Electron has one window and no connection.');

  const backupsOf = (editor) => () => readdirSync(editor.home, { recursive: true }).join();

  test('a second window is warned, and the first one keeps its backup for a reload', async ({
    editor,
  }) => {
    const { page } = editor;
    const path = await saveAndChange(editor);
    await expect.poll(backupsOf(editor)).toContain('.origin');
    const second = await page.context().newPage();
    await second.goto(page.url());
    await expect(second.getByText(/is open in another window too/)).toBeVisible();
    await expect(second.getByText('Restore unsaved work?')).toBeHidden();
    await second.close();

    page.once('dialog', (dialog) => dialog.accept());
    await page.reload();
    await page.getByRole('button', { name: 'Restore' }).click();
    await expect(page).toHaveTitle(/^• work/);
    await editor.menu('Save');
    await expect.poll(() => keptIn(path)).toBe(1);
  });

  test('a dropped connection is shown, and saving works once it is back', async ({ editor }) => {
    const { page } = editor;
    let online = true;
    let drop;
    await page.routeWebSocket(/socket/, (socket) => {
      if (!online) return void socket.close();
      const server = socket.connectToServer();
      drop = () => Promise.all([socket.close(), server.close()]);
    });
    await page.reload();
    const path = await saveAndChange(editor);
    online = false;
    await drop();
    const warning = page.getByText(/The connection to Mazewright is lost/);
    await expect(warning).toBeVisible();
    online = true;
    await expect(warning).toBeHidden();
    await editor.menu('Save');
    await expect.poll(() => keptIn(path)).toBe(1);
  });
});
