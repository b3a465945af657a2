// The built renderer, as both hosts serve it.
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // CodeMirror and Svelte's transitions write style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  // The loopback host's address holds its token.
  'Referrer-Policy': 'same-origin',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

const PLAIN_TEXT = 'text/plain; charset=utf-8';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
};

export interface PageResponse {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array | string;
}

export function refusal(status: number, reason: string): PageResponse {
  return { status, headers: { ...HEADERS, 'Content-Type': PLAIN_TEXT }, body: `${reason}\n` };
}

/** Answers the path of a URL with a file from `outDir/renderer`, and with nothing outside it. */
export async function pageFile(outDir: string, urlPath: string): Promise<PageResponse> {
  const folder = join(outDir, 'renderer');
  try {
    const path = join(folder, urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath));
    if (!path.startsWith(folder + sep)) return refusal(404, 'Not found.');
    const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
    return {
      status: 200,
      headers: { ...HEADERS, 'Content-Type': type },
      body: await readFile(path),
    };
  } catch {
    return refusal(404, 'Not found.');
  }
}
