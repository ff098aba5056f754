import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

export interface FileServer {
  url: string;
  /** By path: JSON, a status code, or a promise of either. */
  files: Record<string, unknown>;
  requests: string[];
  /** Holds a file back until the returned function is called. */
  delay(path: string): () => void;
}

/** Serves JSON on loopback until the test ends. */
export async function serveFiles(files: Record<string, unknown>): Promise<FileServer> {
  const requests: string[] = [];
  const server = createServer(async ({ url: path = '' }, response) => {
    requests.push(path);
    const file = (await files[path]) ?? 404;
    if (typeof file === 'number') response.writeHead(file).end();
    else response.end(JSON.stringify(file));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());

  function delay(path: string): () => void {
    const file = files[path];
    let release = (): void => {};
    files[path] = new Promise((resolve) => (release = () => resolve(file)));
    return release;
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    files,
    requests,
    delay,
  };
}
