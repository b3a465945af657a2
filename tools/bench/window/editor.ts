import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import type * as Playwright from '@playwright/test';
import { findChromium } from '../../../src/main/launch/find-browser';
import { writeProject } from '../../../src/shared/project/files';
import type { Project } from '../../../src/shared/project/project';
import type { Timing } from '../case';

export interface OpenEditor {
  page: Playwright.Page;
  /** Removed afterwards. */
  folder: string;
  engineMegabytes(): number;
}

/** Opens a project in the built editor, on the loopback host in Chromium at 1280x720. */
export async function inEditor(
  project: Project,
  work: (editor: OpenEditor) => Promise<Timing>,
): Promise<Timing> {
  // Playwright cannot be bundled.
  const { chromium } = createRequire(resolve('package.json'))(
    '@playwright/test',
  ) as typeof Playwright;
  const home = mkdtempSync(join(tmpdir(), 'mazewright-bench-'));
  const file = join(home, 'bench.mazeproj');
  writeFileSync(file, writeProject(project));
  const host = spawn(process.execPath, [resolve('out/main/cli.js'), 'serve', file, '--no-open'], {
    env: { ...process.env, MAZEWRIGHT_HOME: home },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const address = await addressFrom(host.stdout);
    await page.goto(address);
    await page
      .getByRole('heading', { name: 'bench' })
      .or(page.getByText('bench', { exact: true }))
      .first()
      .waitFor();
    const engineMegabytes = () => megabytesBelow(host.pid);
    return { megabytes: 0, ...(await work({ page, folder: home, engineMegabytes })) };
  } finally {
    await browser.close();
    host.kill();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}

async function addressFrom(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const [address] = /http\S+/.exec(line) ?? [];
    if (address) return address;
  }
  throw new Error('The loopback host printed no address.');
}

/** The resident memory of a process's children. */
function megabytesBelow(parent: number | undefined): number {
  const rows = execFileSync('ps', ['-A', '-o', 'ppid=,rss=']).toString().trim().split('\n');
  const sizes = rows.map((row) => row.trim().split(/\s+/).map(Number));
  return Math.round(
    sizes.reduce((sum, [ppid, rss]) => sum + (ppid === parent ? rss : 0), 0) / 1024,
  );
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds. */
  dur?: number;
  /** The part of `dur` in which the thread had a core. */
  tdur?: number;
  args?: { name?: string };
}

/** The longest task on the page's main thread while the work goes on, by the clock and in CPU time. */
export async function longestTask(
  page: Playwright.Page,
  work: () => Promise<void>,
): Promise<Timing> {
  const browser = page.context().browser();
  await browser?.startTracing(page, { categories: ['toplevel'] });
  await work();
  const trace = JSON.parse(String(await browser?.stopTracing())) as { traceEvents: TraceEvent[] };
  const threadOf = ({ pid, tid }: TraceEvent) => `${pid} ${tid}`;
  const pageThreads = trace.traceEvents
    .filter(({ args }) => args?.name === 'CrRendererMain')
    .map(threadOf);
  const tasks = trace.traceEvents.filter(
    (event) => event.name.endsWith('RunTask') && pageThreads.includes(threadOf(event)),
  );
  if (tasks.length === 0) throw new Error('The trace holds no task of the page.');
  const longest = (time: 'dur' | 'tdur') =>
    tasks.reduce((most, task) => Math.max(most, task[time] ?? 0), 0);
  return {
    seconds: longest('dur') / 1e6,
    outcome: `${(longest('tdur') / 1000).toFixed(0)} ms in CPU time`,
  };
}
