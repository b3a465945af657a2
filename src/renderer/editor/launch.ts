import { sampleOf } from '../../shared/project/preset';
import { DEFAULT_PRESET, presets } from '../../shared/project/presets';
import { projectOf, type Project } from '../../shared/project/project';
import type { Host } from '../../shared/protocol';
import { Editor } from './editor';
import { answerOf } from './outcome';

export function newProject(): Project {
  return projectOf(sampleOf(presets.get(DEFAULT_PRESET)));
}

/** An editor on the file that was asked for, else on the last project, else on a new one. */
export async function launchEditor(host: Host): Promise<Editor> {
  const startup = await answerOf(host.startup());
  const editor = new Editor(host, startup, newProject());
  for (const notice of startup.notices) editor.toasts.alarm(notice);
  const path = startup.file ?? startup.preferences.lastProject;
  if (path) await editor.attempt(() => editor.files.load(path));
  return editor;
}
