// Builds this system's installers into dist/. Arguments go to electron-builder, which is fetched
// only now. No installer has been built yet: it needs Electron's binary.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, npm, ROOT } from './shell.js';

const BUILDER = 'electron-builder@26';
const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

// The bundles hold all that they import, so the app is staged with no dependencies at all.
const app = join(ROOT, 'dist', 'app');
const { name, productName, version, description, license, type, main } = readJson('package.json');
const manifest = {
  name,
  productName,
  version,
  description,
  license,
  type,
  main,
  author: productName,
};
rmSync(app, { recursive: true, force: true });
for (const path of ['out', 'resources', 'LICENSE']) {
  cpSync(join(ROOT, path), join(app, path), { recursive: true });
}
writeFileSync(join(app, 'package.json'), JSON.stringify(manifest, null, 2));

const options = [
  ...['--projectDir', app, '--config', join(ROOT, 'electron-builder.yml'), '--publish', 'never'],
  `--config.electronVersion=${readJson('node_modules/electron/package.json').version}`,
];
if (!npm(['exec', '--yes', '--', BUILDER, ...options, ...process.argv.slice(2)])) {
  fail("Packaging failed. It needs to download Electron's binary: see docs/install.md.");
}
