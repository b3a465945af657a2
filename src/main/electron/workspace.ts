import { homedir } from 'node:os';
import { join } from 'node:path';
import { app } from 'electron';
import Store from 'electron-store';
import { homeFolder } from '../files/home';
import { Workspace } from '../host/workspace';

export function createWorkspace(): Workspace {
  const home = homeFolder();
  // The single-instance lock lives in this folder, so another home is also another instance.
  if (process.env.MAZEWRIGHT_HOME) app.setPath('userData', join(home, 'electron'));
  // An app that was started from its icon has no working folder that means anything.
  const startFolder = app.isPackaged ? homedir() : process.cwd();
  return new Workspace(home, (cwd, name) => new Store({ cwd, name }), startFolder);
}
