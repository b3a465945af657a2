import { once } from 'node:events';
import { _electron, expect } from '@playwright/test';
import { sandboxFlags } from '../../src/main/launch/desktop';
import { findElectron } from '../../src/main/launch/desktop-binary';
import { ROOT, type Driver, type Launch } from './driver';

export async function launchElectron({ folder, home, file, watch }: Launch): Promise<Driver> {
  const app = await _electron.launch({
    executablePath: findElectron(ROOT),
    args: [ROOT, ...sandboxFlags(), ...(file ? [file] : [])],
    cwd: folder,
    env: { ...process.env, MAZEWRIGHT_HOME: home },
  });
  const main = app.process();
  const exited = once(main, 'exit');
  const page = await app.firstWindow();
  watch(page);
  await app.evaluate(({ BrowserWindow, dialog }) => {
    BrowserWindow.getAllWindows()[0].setContentSize(1280, 720);
    // Native dialogs are out of a test's reach. These stay open until `chooseFile` answers them.
    const ask = () => new Promise<string>((resolve) => (globalThis.answerDialog = resolve));
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [await ask()] });
    dialog.showSaveDialog = async () => ({ canceled: false, filePath: await ask() });
  });

  return {
    page,
    async stop(crash) {
      const exit = crash
        ? app.evaluate(() => process.kill(process.pid, 'SIGKILL'))
        : app.evaluate(({ app }) => app.exit());
      await Promise.all([exited, exit.catch(() => undefined)]);
    },
    enginePids: () =>
      app.evaluate(({ app }) =>
        app
          .getAppMetrics()
          .filter(({ name }) => name === 'Mazewright engine')
          .map(({ pid }) => pid),
      ),
    async chooseFile(path) {
      await expect.poll(() => app.evaluate(() => Boolean(globalThis.answerDialog))).toBe(true);
      await app.evaluate((_electron, path) => {
        globalThis.answerDialog(path);
        globalThis.answerDialog = undefined;
      }, path);
    },
    async menu(label) {
      const click = () =>
        app.evaluate(({ Menu }, source) => {
          const itemsOf = (menu) =>
            (menu?.items ?? []).flatMap((item) => (item.submenu ? itemsOf(item.submenu) : [item]));
          const item = itemsOf(Menu.getApplicationMenu()).find(
            (item) => item.enabled && new RegExp(source, 'i').test(item.label),
          );
          item?.click({});
          return Boolean(item);
        }, label.source);
      await expect.poll(click, { message: `an enabled menu item ${label}` }).toBe(true);
    },
  };
}
