import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { ROOT, type Driver, type Launch } from './driver';

/** Starts the built command line's loopback host, and loads it into the page. */
export async function launchLoopback(page: Page, { folder, home, file }: Launch): Promise<Driver> {
  const args = [join(ROOT, 'out/main/cli.js'), 'serve', '--no-open', ...(file ? [file] : [])];
  const host = spawn(process.execPath, args, {
    cwd: folder,
    env: { ...process.env, MAZEWRIGHT_HOME: home },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(host, 'exit');
  try {
    const [printed] = await Promise.race([once(host.stdout, 'data'), exited]);
    const url = /http:\S+/.exec(String(printed))?.[0];
    if (!url) throw new Error('The host printed no address. Has `npm run build` been run?');
    await page.goto(url);
  } catch (error) {
    host.kill();
    throw error;
  }

  return {
    page,
    async stop(crash) {
      if (crash) host.kill('SIGKILL');
      const leave = (dialog) => dialog.accept().catch(() => undefined);
      page.on('dialog', leave);
      await page.goto('about:blank').catch(() => undefined);
      page.off('dialog', leave);
      host.kill();
      await exited;
    },
    enginePids: async () => childrenOf(host.pid!),
    async chooseFile(path) {
      const name = page.getByRole('dialog').getByRole('textbox', { name: 'File name' });
      await name.fill(path);
      await name.press('Enter');
    },
    menu: (label) => clickMenuItem(page, label),
  };
}

async function clickMenuItem(page: Page, name: RegExp): Promise<void> {
  const menu = page.getByRole('menu');
  const item = menu
    .getByRole('menuitem', { name })
    .or(menu.getByRole('menuitemcheckbox', { name }))
    .or(menu.getByRole('menuitemradio', { name }))
    .first();
  const titles = page.getByRole('menubar').getByRole('menuitem');
  await titles.first().waitFor();
  for (const title of await titles.all()) {
    await title.click();
    await menu.first().waitFor();
    if (await item.count()) return item.click();
    for (const submenu of await menu
      .first()
      .locator('[aria-haspopup]:not([aria-disabled=true])')
      .all()) {
      await submenu.click();
      await menu.nth(1).waitFor();
      if (await item.count()) return item.click();
    }
    for (let open = await menu.count(); open > 0; open--) await page.keyboard.press('Escape');
    await menu.first().waitFor({ state: 'hidden' });
  }
  throw new Error(`No menu has an item ${name}.`);
}

function childrenOf(pid: number): number[] {
  const query = `(Get-CimInstance Win32_Process -Filter "ParentProcessId=${pid} AND Name='node.exe'").ProcessId`;
  const [program, ...args] =
    process.platform === 'win32' ? ['powershell', '-Command', query] : ['pgrep', '-P', `${pid}`];
  return (execFileSync(program, args, { encoding: 'utf8' }).match(/\d+/g) ?? []).map(Number);
}
