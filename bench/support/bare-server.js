// A process that answers every request with the headers and the body that its parent sends it.
import { createServer } from 'node:http';

process.once('message', ({ headers, body }) => {
  const server = createServer((_request, response) => response.writeHead(200, headers).end(body));
  server.listen(0, '127.0.0.1', () => process.send(server.address().port));
});
process.once('disconnect', () => process.exit());
