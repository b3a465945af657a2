import { homedir } from 'node:os';
import { dirname } from 'node:path';
import { Backups } from '../files/backups';
import { isFolder } from '../files/folders';
import { OpenWindows } from '../files/open-windows';
import { Settings, type OpenStore } from '../files/settings';

/** What the windows of one host have in common. */
export class Workspace {
  readonly settings: Settings;
  readonly backups: Backups;
  readonly windows: OpenWindows;
  /** What a new or reloaded window opens, until the user moves on to another project. */
  launchFile: string | null = null;
  lastFile: string | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    home: string,
    openStore: OpenStore,
    private readonly startFolder: string,
  ) {
    this.settings = new Settings(home, openStore);
    this.backups = new Backups(home);
    this.windows = new OpenWindows(home);
  }

  /**
   * Runs file work in the order that it was asked for, so that a slow backup cannot outlive the
   * save that removes it, and two windows cannot both pass the check for a changed file.
   */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Where file dialogs start. */
  async lastFolder(): Promise<string> {
    const file = this.lastFile ?? this.settings.read().recentFiles.at(0);
    for (const folder of [file && dirname(file), this.startFolder]) {
      if (folder && (await isFolder(folder))) return folder;
    }
    return homedir();
  }
}
