import { once } from 'node:events';
import { connect } from 'node:net';

const CONNECTIONS = 32;

/**
 * Requests a second over kept-alive connections. It only counts bytes, because an HTTP client
 * costs more than the servers that it is to compare.
 */
export async function requestRate(url: string, seconds: number): Promise<number> {
  const deadline = performance.now() + seconds * 1000;
  const counts = await Promise.all(
    Array.from({ length: CONNECTIONS }, () => countAnswers(new URL(url), deadline)),
  );
  return counts.reduce((sum, count) => sum + count) / seconds;
}

async function countAnswers(url: URL, deadline: number): Promise<number> {
  const request = `GET ${url.pathname} HTTP/1.1\r\nHost: ${url.host}\r\nAccept-Encoding: gzip, deflate, br\r\n\r\n`;
  let answers = 0;
  // A proxy closes a connection after some number of requests.
  while (performance.now() < deadline) {
    const socket = connect({ host: url.hostname, port: Number(url.port), noDelay: true });
    let awaited = 0;
    socket.on('data', (bytes: Buffer) => {
      if (awaited === 0) awaited = lengthOfAnswer(bytes);
      awaited -= bytes.length;
      if (awaited > 0) return;
      answers++;
      if (performance.now() < deadline) socket.write(request);
      else socket.end();
    });
    socket.write(request);
    await once(socket, 'close').catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ECONNRESET' && error.code !== 'EPIPE') throw error;
    });
  }
  return answers;
}

function lengthOfAnswer(bytes: Buffer): number {
  const headLength = bytes.indexOf('\r\n\r\n') + 4;
  const head = bytes.toString('latin1', 0, headLength);
  const bodyLength = /content-length: (\d+)/i.exec(head)?.[1];
  if (!head.startsWith('HTTP/1.1 200') || !bodyLength) throw new Error(`Unexpected: ${head}`);
  return headLength + Number(bodyLength);
}
