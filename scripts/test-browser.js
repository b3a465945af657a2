// Makes sure that the end-to-end specs have a browser: an installed one, Debian's, or Playwright's.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { runnerImport } from 'vite';
import { fail, ROOT, run } from './shell.js';

const { findChromium } = (await runnerImport(join(ROOT, 'src/main/launch/find-browser.ts'))).module;

function installFromDebian() {
  // Not Ubuntu, whose package only points to a snap.
  const isDebian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (!isDebian || process.getuid() !== 0) return false;
  console.error("Installing Debian's Chromium for the end-to-end tests…");
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  return run('apt-get', ['install', '-qq', '-y', '--no-install-recommends', 'chromium', 'procps'], {
    env,
  });
}

function installFromPlaywright() {
  console.error("Installing Playwright's Chromium for the end-to-end tests…");
  const playwright = join(ROOT, 'node_modules/@playwright/test/cli.js');
  return run(process.execPath, [playwright, 'install', 'chromium']);
}

const found = findChromium() || existsSync(chromium.executablePath());
if (!found && !installFromDebian() && !installFromPlaywright()) {
  fail(
    'The end-to-end tests need a browser. Install Google Chrome or Chromium ' +
      '(Debian: sudo apt-get install chromium), or set MAZEWRIGHT_BROWSER to its path.',
  );
}
