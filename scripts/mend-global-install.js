// `npm install -g <git URL>` builds its temporary clone with a second npm that inherits `-g`. That
// one moves the half-installed package aside and links the clone, which is about to be deleted, in
// its place. This runs in the middle of it, and puts the package back.
import { existsSync, lstatSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.js';

const { npm_config_global, npm_config_global_prefix, npm_package_name } = process.env;

if (npm_config_global === 'true' && /[\\/]_cacache[\\/]tmp[\\/]git-clone/.test(ROOT)) {
  const lib = process.platform === 'win32' ? '' : 'lib';
  const modules = join(npm_config_global_prefix, lib, 'node_modules');
  const place = join(modules, npm_package_name);
  const isLink = existsSync(place) && lstatSync(place).isSymbolicLink();
  if (isLink && realpathSync(place) === realpathSync(ROOT)) {
    const aside = readdirSync(modules).find((name) => name.startsWith(`.${npm_package_name}-`));
    if (aside) {
      unlinkSync(place);
      renameSync(join(modules, aside), place);
    }
  }
}
