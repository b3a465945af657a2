import { resolve } from 'node:path';
import type { Page } from '@playwright/test';

export const ROOT = resolve(import.meta.dirname, '../..');

export interface Launch {
  /** The working folder. */
  folder: string;
  /** For settings and backups. */
  home: string;
  file?: string;
  /** Called with the page before anything is loaded into it, where the host allows that. */
  watch(page: Page): void;
}

/** One running editor, on either host. */
export interface Driver {
  page: Page;
  stop(crash: boolean): Promise<void>;
  enginePids(): Promise<number[]>;
  /** Resolves once the next file dialog has been answered. */
  chooseFile(path: string): Promise<void>;
  menu(label: RegExp): Promise<void>;
}
