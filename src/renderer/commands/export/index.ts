import Download from '@lucide/svelte/icons/download';
import type { Command } from '../../extensions';
import ExportDialog from './ExportDialog.svelte';

export const exportCommand: Command = {
  id: 'export',
  label: 'Export…',
  menu: 'File',
  order: 350,
  shortcut: 'Mod+E',
  button: { icon: Download, place: 'top', label: 'Export' },
  run: ({ dialogs }) => dialogs.open(ExportDialog, {}),
};
