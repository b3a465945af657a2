import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const ON_PATH = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];

const ON_MACOS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];

const ON_WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** The program named by MAZEWRIGHT_BROWSER, or else an installed Chromium, Chrome or Edge. */
export function findChromium(): string | undefined {
  const { MAZEWRIGHT_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (MAZEWRIGHT_BROWSER) return MAZEWRIGHT_BROWSER;
  const within = (folders: (string | undefined)[], names: string[]) =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
  return [
    ...within(PATH.split(delimiter), ON_PATH),
    ...ON_MACOS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...within([PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA], ON_WINDOWS),
  ].find((path) => existsSync(path));
}
