import { messageOf } from '../../shared/errors';
import type { Project } from '../../shared/project/project';
import type { Host, Startup } from '../../shared/protocol';
import { Commands } from './commands.svelte';
import { Dialogs } from './dialogs.svelte';
import { ProjectDocument } from './document.svelte';
import { EngineJobs } from './engine';
import { Files } from './files.svelte';
import { Inspector } from './inspector.svelte';
import { Preferences } from './preferences.svelte';
import { RunControl } from './run.svelte';
import { Toasts } from './toasts.svelte';
import { View } from './view.svelte';

/** All of one window's state. Components show it and commands change it. */
export class Editor {
  readonly toasts = new Toasts();
  readonly dialogs = new Dialogs();
  readonly preferences: Preferences;
  readonly document: ProjectDocument;
  readonly engine: EngineJobs;
  readonly run: RunControl;
  readonly inspector: Inspector;
  readonly view: View;
  readonly files: Files;
  readonly commands: Commands;

  constructor(
    readonly host: Host,
    readonly startup: Startup,
    project: Project,
  ) {
    this.preferences = new Preferences(host, startup.preferences);
    this.document = new ProjectDocument(project, (message) => this.toasts.error(message));
    this.engine = new EngineJobs(host);
    this.run = new RunControl(this.document, this.engine, this.toasts, (level) =>
      this.view.prepare(level),
    );
    this.inspector = new Inspector(this.document, this.run);
    this.view = new View(this.document, this.inspector, this.preferences);
    this.files = new Files(this);
    this.commands = new Commands(this);
  }

  /** Does the work, and shows the message of whatever it throws. */
  async attempt<Value>(work: () => Value | Promise<Value>): Promise<Value | undefined> {
    try {
      return await work();
    } catch (error) {
      this.toasts.error(messageOf(error));
      return undefined;
    }
  }
}
