// Finds or fetches Electron's binary without importing its package, which would start a download
// that cannot be timed out.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const POLL_MILLISECONDS = 250;
/** A firewall that swallows the request must not hold up the editor. */
const FIRST_BYTE_MILLISECONDS = 5000;
const STALL_MILLISECONDS = 30_000;

/** The binary of the `electron` package that code in the given folder would import. */
export function findElectron(from: string): string | undefined {
  const folder = packageFolderFrom(from);
  if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

/** The same, after a download if one is needed and possible. */
export async function obtainElectron(from: string): Promise<string | undefined> {
  const folder = packageFolderFrom(from);
  if (folder && !findElectron(from)) await download(folder);
  return findElectron(from);
}

function packageFolderFrom(from: string): string | undefined {
  try {
    return dirname(createRequire(join(from, 'index.js')).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** Runs Electron's own installer for as long as data keeps arriving. */
async function download(packageFolder: string): Promise<void> {
  // The installer reports no progress, so it gets a temporary folder of its own that we can watch.
  const scratch = mkdtempSync(join(tmpdir(), 'mazewright-download-'));
  const installer = spawn(process.execPath, [join(packageFolder, 'install.js')], {
    stdio: 'ignore',
    env: { ...process.env, TMPDIR: scratch, TMP: scratch, TEMP: scratch },
  });
  let deadline = Date.now() + FIRST_BYTE_MILLISECONDS;
  let started = false;
  // It unpacks into `dist`, at once if it has the archive in its cache.
  const progress = () => sizeOf(scratch) + sizeOf(join(packageFolder, 'dist'));
  let lastSize = progress();
  const watch = setInterval(() => {
    const size = progress();
    if (size !== lastSize) {
      if (!started) console.error('Downloading Electron, this once…');
      started = true;
      lastSize = size;
      deadline = Date.now() + STALL_MILLISECONDS;
    }
    if (Date.now() > deadline) installer.kill();
  }, POLL_MILLISECONDS);
  await new Promise((resolve) => installer.on('exit', resolve).on('error', resolve));
  clearInterval(watch);
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}

function sizeOf(folder: string): number {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((name) => statSync(join(folder, name)))
      .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
  } catch {
    // Not there yet, or just moved away.
    return 0;
  }
}
