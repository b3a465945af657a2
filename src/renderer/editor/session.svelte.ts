// Keeps the host in step with the window: its title, its backup, its menu and its events.
import { untrack } from 'svelte';
import { readProject, writeProject } from '../../shared/project/files';
import type { Backup } from '../../shared/protocol';
import type { Editor } from './editor';
import { newProject } from './launch';
import { answerOf } from './outcome';
import { fileNameOf } from './paths';

const BACKUP_DELAY_MILLISECONDS = 1000;

/** Call it while a component is being set up. */
export function keepSession(editor: Editor): { readonly connected: boolean } {
  const { host, files, commands, toasts } = editor;
  let connected = $state(true);
  let sharedPath: string | null = null;

  $effect(() => {
    const { path, name, unsaved } = files;
    document.title = `${unsaved ? '• ' : ''}${name} – Mazewright`;
    void host.setDocument({ path, name, unsaved }).then((outcome) => {
      if (!outcome.ok) return;
      editor.preferences.recentFiles = outcome.value.preferences.recentFiles;
      if (outcome.value.shared && sharedPath !== path) {
        toasts.alarm(
          `“${name}” is open in another window too. You will be asked before a save here overwrites one made there.`,
        );
      }
      sharedPath = outcome.value.shared ? path : null;
    });
  });

  $effect(() => {
    if (!files.unsaved) return void host.writeBackup({ path: null });
    void [editor.document.project, files.path];
    const timer = setTimeout(() => backUp(editor), BACKUP_DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  });

  $effect(() => void host.desktop?.setMenu(commands.menus));

  $effect(() =>
    host.onEvent((event) => {
      if (event.type === 'connection') connected = event.connected;
      if (event.type === 'open-file') void editor.attempt(() => files.open(event.path));
      if (event.type === 'menu' && editor.dialogs.stack.length === 0) commands.run(event.command);
      if (event.type === 'close-requested') void editor.attempt(() => close(editor));
    }),
  );

  $effect(() => untrack(() => void offerBackups(editor)));

  return {
    get connected() {
      return connected;
    },
  };
}

const closing = new WeakSet<Editor>();

async function close(editor: Editor): Promise<void> {
  if (closing.has(editor)) return;
  closing.add(editor);
  const mayLeave = await editor.files.mayLeave().finally(() => closing.delete(editor));
  if (mayLeave) await editor.host.desktop?.closeWindow();
}

async function backUp({ host, files, document, toasts }: Editor): Promise<boolean> {
  const outcome = await host.writeBackup({
    path: files.path,
    bytes: writeProject(document.project),
  });
  if (!outcome.ok && outcome.code !== 'disconnected') {
    toasts.alarm(`Your changes are not backed up, so save them soon. ${outcome.message}`);
  }
  return outcome.ok;
}

async function offerBackups(editor: Editor): Promise<void> {
  for (const backup of editor.startup.backups) {
    const subject = backup.path ? fileNameOf(backup.path) : 'an untitled project';
    const time = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
    const answer = await editor.dialogs.ask({
      title: 'Restore unsaved work?',
      message: `Mazewright closed before your changes to ${subject} were saved. There is a backup from ${time.format(backup.savedAt)}.`,
      cancel: 'Not now',
      choices: [
        { id: 'discard', label: 'Discard' },
        { id: 'restore', label: 'Restore', tone: 'primary' },
      ],
    });
    if (answer === 'restore') await editor.attempt(() => restore(editor, backup));
    if (answer !== 'discard') return;
    await editor.host.discardBackup({ id: backup.id });
  }
}

/** The backup becomes one edit of its file, so Undo goes back to what was saved. */
async function restore(editor: Editor, { id, path }: Backup): Promise<void> {
  const { host, files, document } = editor;
  const project = readProject((await answerOf(host.readBackup({ id }))).bytes);
  files.adopt(newProject());
  if (path) await editor.attempt(() => files.load(path));
  document.edit('Restore backup', () => project);
  if (await backUp(editor)) await host.discardBackup({ id });
}
