// What can be plugged into the window. Each kind has a folder, whose index.ts lists its entries.
import type { LucideIcon } from '@lucide/svelte';
import type { Component } from 'svelte';
import type { Point, Spot } from '../shared/maze/grid';
import type { Shape } from '../shared/picture/scene';
import type { Editor } from './editor/editor';

export interface Extension {
  id: string;
  /** Lower comes first. */
  order: number;
  /** Without it, the entry is always there. */
  when?(editor: Editor): boolean;
}

export const MENUS = ['File', 'Edit', 'View', 'Maze', 'Help'] as const;

/** Feeds the menus, the keys, the palette and the shortcut sheet. */
export interface Command extends Extension {
  label: string;
  /** One line on what it does, for its button's tooltip and the palette. */
  hint?: string;
  /** Without one, it is in the palette alone. Each new hundred of `order` starts a new group. */
  menu?: (typeof MENUS)[number];
  submenu?: string;
  /** Such as "Mod+Shift+S" or "F". Mod is Ctrl, or Command on a Mac. */
  shortcut?: string;
  /** Further shortcuts that work but are not shown. */
  aliases?: readonly string[];
  /** Puts it in the top bar, or among the switches beside the maze. */
  button?: { icon: LucideIcon; place: 'top' | 'view'; label?: string };
  enabled?(editor: Editor): boolean;
  checked?(editor: Editor): boolean;
  /** An InputError that it throws or rejects with is shown to the user. */
  run(editor: Editor): unknown;
}

/** Commands that come and go, or change their label. */
export type CommandSource = (editor: Editor) => Command[];

export interface ToolEvent {
  /** In the maze's drawing units. */
  point: Point;
  /** NO_CELL off the grid. */
  cell: number;
  /** The cell's place in the field, with the maze's origin added. */
  spot: Spot | undefined;
  /** The cell's side that is nearest to the point, or -1. */
  side: number;
}

/** A tool's state while it is chosen. The keyboard's cell cursor sends the same events. */
export interface ToolSession {
  /** Answering "pan" lets a drag move the view; `up` then comes only if it was a click. */
  down?(event: ToolEvent): 'pan' | undefined;
  move?(event: ToolEvent): void;
  up?(event: ToolEvent): void;
  /** Escape was pressed, the pointer left, or another tool was chosen. */
  cancel?(): void;
  /** True if the key was used. */
  key?(event: KeyboardEvent): boolean;
  /** Both are asked again after every event. */
  preview?(): Shape[];
  cursor?(): string | undefined;
}

export interface Tool extends Extension {
  label: string;
  /** One line on how to use it. */
  hint: string | ((editor: Editor) => string);
  icon: LucideIcon;
  shortcut?: string;
  /** Shown above the maze while the tool is chosen. */
  options?: Component;
  start(editor: Editor): ToolSession;
}

/** A part of the left or the right panel. */
export interface PanelSection extends Extension {
  title: string | ((editor: Editor) => string);
  component: Component;
  /** Small buttons at the right of the title. */
  actions?: Component;
  folded?: boolean;
}

export interface BottomTab extends Extension {
  title: string;
  component: Component;
  actions?: Component;
  count?(editor: Editor): number;
  /** While it shows, the panel has a second, larger size. */
  tall?: boolean;
}

export type StageLayer = Extension &
  (
    | {
        /** "window" takes the place of the maze view and of the panels. */
        place: 'over' | 'below' | 'beside' | 'window';
        component: Component;
      }
    /** Drawn on the maze, in its drawing units. */
    | { place: 'canvas'; shapes(editor: Editor): Shape[] }
  );

/** Every export of the files, lists flattened. */
export function exportsOf<Entry>(files: Record<string, Record<string, Entry | Entry[]>>): Entry[] {
  return Object.values(files).flatMap((file) => Object.values(file).flat() as Entry[]);
}

export function present<Entry extends Extension>(all: readonly Entry[], editor: Editor): Entry[] {
  return all.filter((entry) => entry.when?.(editor) ?? true).sort((a, b) => a.order - b.order);
}
