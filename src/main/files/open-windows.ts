import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { isRunning } from './processes';

const recordSchema = z.object({
  pid: z.int().positive(),
  writtenAt: z.number(),
  path: z.string().nullable(),
});

/** Each live window's id, with the real path of the file that it edits. */
type Documents = Map<string, string | null>;

/** Knows the live windows of every Mazewright process, through one small file for each. */
export class OpenWindows {
  private readonly own: Documents = new Map();
  private readonly folder: string;

  constructor(home: string) {
    this.folder = join(home, 'windows');
  }

  set(id: string, path: string | null): void {
    if (this.own.get(id) === path) return;
    this.own.set(id, path);
    const draft = join(this.folder, `${id}.tmp`);
    withoutFailing(() => {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileSync(draft, JSON.stringify({ pid: process.pid, writtenAt: Date.now(), path }));
      renameSync(draft, this.fileOf(id));
    });
  }

  remove(id: string): void {
    this.own.delete(id);
    withoutFailing(() => rmSync(this.fileOf(id)));
  }

  all(): Documents {
    const documents = new Map(this.own);
    const names = withoutFailing(() => readdirSync(this.folder)) ?? [];
    const ids = names
      .filter((name) => name.endsWith('.json'))
      .map((name) => basename(name, '.json'));
    for (const id of ids.filter((id) => !this.own.has(id))) {
      const record = withoutFailing(() =>
        recordSchema.parse(JSON.parse(readFileSync(this.fileOf(id), 'utf8'))),
      );
      if (record && isLive(record)) documents.set(id, record.path);
      else this.remove(id);
    }
    return documents;
  }

  private fileOf(id: string): string {
    return join(this.folder, `${id}.json`);
  }
}

/** Process ids are used again, so ours, or one from before the last boot, proves nothing. */
function isLive({ pid, writtenAt }: z.output<typeof recordSchema>): boolean {
  return pid !== process.pid && writtenAt > Date.now() - uptime() * 1000 && isRunning(pid);
}

/** The records only improve warnings: the editor has to work where they cannot be kept. */
function withoutFailing<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
