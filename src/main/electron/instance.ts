import { resolve } from 'node:path';
import { app } from 'electron';
import { z } from 'zod';

const handoverSchema = z.object({ file: z.string() });

/** False if Mazewright is already running. That instance has then been handed our file. */
export function claimSingleInstance(): boolean {
  return app.requestSingleInstanceLock({ file: fileArgument() ?? null });
}

/** Reports this launch, every later one, and the files that macOS hands over. */
export function watchFilesToOpen(open: (path: string | undefined) => void): void {
  open(fileArgument());
  app.on('second-instance', (_event, _argv, _folder, handover) => {
    open(handoverSchema.safeParse(handover).data?.file);
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open(path);
  });
}

function fileArgument(): string | undefined {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'));
  // Under the bare Electron binary, the first word is the app's own folder.
  const file = words.at(app.isPackaged ? 0 : 1);
  return file && resolve(file);
}
