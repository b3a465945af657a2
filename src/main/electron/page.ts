import { dirname } from 'node:path';
import { app, protocol } from 'electron';
import { pageFile, refusal } from '../host/page-files';

const SCHEME = 'mazewright';
const HOST = 'editor';

/** This code is bundled into out/main. */
export const OUT_DIR = dirname(import.meta.dirname);

/** Ends in a slash. `npm run dev` has Vite serve the page instead. */
export function pageAddress(): string {
  const development = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;
  return development ? new URL(development).href : `${SCHEME}://${HOST}/`;
}

export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function servePage(): void {
  protocol.handle(SCHEME, async (request) => {
    const { host, pathname } = new URL(request.url);
    const { body, ...init } =
      host === HOST ? await pageFile(OUT_DIR, pathname) : refusal(404, 'Not found.');
    return new Response(body, init);
  });
}
