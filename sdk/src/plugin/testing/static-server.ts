import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};

export interface StaticServer {
  url: string;
  /** Paths, in the order of their arrival. */
  requests: string[];
  /** For each request: how many answers, one after another, came before it. */
  rounds: number[];
  delayMs: number;
  /** Requests whose path matches get a 503. */
  failing?: RegExp;
  /** No answer leaves before this holds for the requests so far. */
  holdUntil?(paths: string[]): boolean;
  /** Starts the record anew. */
  forget(): void;
}

/** Serves a built app below `base`, under a strict content security policy, until the test ends. */
export async function serveFolder(folder: string, base = '/'): Promise<StaticServer> {
  let answeredRound = 0;
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url!, 'http://localhost').pathname);
    const round = answeredRound + 1;
    state.requests.push(path);
    state.rounds.push(round);
    while (server.listening && state.holdUntil?.(state.requests) === false) await setTimeout(10);
    await setTimeout(state.delayMs);

    const file = extname(path) ? path.slice(base.length) : 'index.html';
    const content = path.startsWith(base) && (await readFile(join(folder, file)).catch(() => null));
    answeredRound = Math.max(answeredRound, round);
    response.writeHead(state.failing?.test(path) ? 503 : content ? 200 : 404, {
      'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
      'content-security-policy': "script-src 'self'",
    });
    response.end(content || '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });

  const state: StaticServer = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    requests: [],
    rounds: [],
    delayMs: 0,
    forget() {
      state.requests = [];
      state.rounds = [];
      answeredRound = 0;
    },
  };
  return state;
}
