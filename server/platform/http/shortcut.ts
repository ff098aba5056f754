import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { App } from './server.ts';

/** Offers every request to `answer` before Fastify sees it. It returns whether it has answered. */
export function addShortcut(
  app: App,
  answer: (request: IncomingMessage, response: ServerResponse) => boolean,
): void {
  const [route] = app.server.listeners('request') as [RequestListener];
  app.server.off('request', route).on('request', (request, response) => {
    if (!answer(request, response)) route(request, response);
  });
}
