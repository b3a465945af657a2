import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const LOOPBACK_ADDRESS = '127.0.0.1';

/** Any port is accepted, because `ssh -L` and containers forward from other ones. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

/**
 * Returns what a request asks for after `/<token>`, or nothing if it has to be refused. The token
 * is in the path, not in a cookie, because browsers show a cookie to every port of a host.
 */
export function admit(
  request: IncomingMessage,
  token: string,
): { path: string; query: URLSearchParams } | undefined {
  const { host = '', origin, upgrade } = request.headers;
  // A foreign name that resolves to this machine (DNS rebinding) still shows in Host.
  if (!LOOPBACK_HOST.test(host)) return undefined;
  // Browsers leave Origin out of plain page loads, but never out of a socket's handshake.
  if ((origin !== undefined || upgrade) && origin !== `http://${host}`) return undefined;
  const [, given = '', path = '', query = ''] =
    /^\/([^/?]*)([^?]*)(.*)$/.exec(request.url ?? '') ?? [];
  return isSame(given, token) ? { path, query: new URLSearchParams(query) } : undefined;
}

function isSame(given: string, token: string): boolean {
  const [one, other] = [Buffer.from(given), Buffer.from(token)];
  return one.length === other.length && timingSafeEqual(one, other);
}
