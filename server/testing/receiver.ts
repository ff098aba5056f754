import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import type { Payload } from '../webhooks/payload.ts';
import { afterFile } from './cleanup.ts';
import type { TestProject } from './project.ts';

/** A server on loopback until the test file ends. Gives its URL. */
export async function serveOnLoopback(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  afterFile(async () => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export interface Received extends Payload {
  id: string;
  answer: number | 'never';
}

export interface Receiver {
  id: number;
  secret: string;
  /** Every request whose signature `secret` verified. */
  received: Received[];
  /** How to answer the next requests. Once it is empty: 200. */
  answers: Received['answer'][];
}

/** Adds a webhook to the project, with a receiver that verifies as an app would. */
export async function addReceiver(
  project: TestProject,
  events: string[],
  answers: Receiver['answers'] = [],
): Promise<Receiver> {
  const receiver: Receiver = { id: 0, secret: '', received: [], answers };
  const url = await serveOnLoopback(async (request, response) => {
    const headers = request.headers as Record<string, string>;
    try {
      const payload = new Webhook(receiver.secret).verify(await text(request), headers) as Payload;
      const answer = receiver.answers.shift() ?? 200;
      receiver.received.push({ ...payload, id: headers['webhook-id'] ?? '', answer });
      if (answer !== 'never') response.writeHead(answer).end(`Answered ${answer}`);
    } catch {
      response.writeHead(401).end();
    }
  });
  const { status, body } = await project.request('POST', '/webhooks', { url, events });
  if (status !== 201) throw new Error(`POST /webhooks: ${JSON.stringify(body)}`);
  return Object.assign(receiver, { id: body.id, secret: body.secret });
}
