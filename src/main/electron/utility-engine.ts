import { join } from 'node:path';
import { utilityProcess } from 'electron';
import type { ForkEngine } from '../engine/supervisor';
import { OUT_DIR } from './page';

export const utilityEngine: ForkEngine = (on) => {
  const child = utilityProcess.fork(join(OUT_DIR, 'main', 'engine.js'), [], {
    serviceName: 'Mazewright engine',
  });
  child.on('spawn', on.spawn);
  child.on('message', on.message);
  // An exit always follows, but an error event that nobody hears would throw here.
  child.on('error', (type, location) => console.error(`Engine: ${type} at ${location}`));
  child.on('exit', (code) => on.exit(`exit code ${code}`));
  return { post: (command) => child.postMessage(command), kill: () => child.kill() };
};
