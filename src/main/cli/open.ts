import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileError } from '../files/file-error';
import { homeFolder } from '../files/home';
import { openBrowser } from '../launch/browser';
import { hasDisplay } from '../launch/desktop';
import { runDesktopApp } from '../launch/desktop-app';
import { startLoopbackHost, type LoopbackHost } from '../web/server';

/** Long enough for a reload to come back. */
const LINGER_MILLISECONDS = 10_000;

interface EditorOptions {
  file?: string;
  /** The absolute `out` folder. */
  outDir: string;
}

/** Opens the editor in Electron if that can be had, and else in a browser. */
export async function openEditor({ file, outDir }: EditorOptions): Promise<void> {
  if (!hasDisplay()) {
    console.error('There is no display, so open this address in a browser.');
    return serveEditor({ file, outDir, open: false });
  }
  const obstacle = await runDesktopApp(outDir, await existingPath(file));
  if (!obstacle) return;
  console.error(`${obstacle}, so the editor opens in your browser.`);
  const host = await serve({ file, outDir });
  if ((await openBrowser(host.url)) === 'window') closeWithLastWindow(host);
}

/** Starts the loopback host and prints its address. It runs until the process is stopped. */
export async function serveEditor(
  options: EditorOptions & { port?: number; open: boolean },
): Promise<void> {
  const host = await serve(options);
  if (options.open && hasDisplay()) await openBrowser(host.url);
}

async function serve(options: EditorOptions & { port?: number }): Promise<LoopbackHost> {
  const file = await existingPath(options.file);
  const host = await startLoopbackHost({ ...options, file, home: homeFolder() });
  console.log(`Mazewright is running at ${host.url}`);
  if (process.stdout.isTTY) console.log('Press Ctrl+C to stop it.');
  return host;
}

async function existingPath(file?: string): Promise<string | undefined> {
  if (file === undefined) return undefined;
  await stat(file).catch((error: unknown) => {
    throw fileError('open', file, error);
  });
  return resolve(file);
}

/** An app ends when its window is closed. */
function closeWithLastWindow(host: LoopbackHost): void {
  let timer: NodeJS.Timeout | undefined;
  host.connections.on('change', (count) => {
    clearTimeout(timer);
    if (count === 0) timer = setTimeout(() => void host.close(), LINGER_MILLISECONDS);
  });
}
