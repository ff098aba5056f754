import pg from 'pg';
import { StartError } from '../errors.ts';

async function connect(url: string): Promise<pg.Client> {
  try {
    const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
    client.on('error', () => {});
    await client.connect();
    return client;
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StartError(`The database at DATABASE_URL cannot be reached: ${message || code}.`);
  }
}

async function requireUnicode(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>('SHOW server_encoding');
  const encoding = rows[0]?.server_encoding;
  if (encoding !== 'UTF8') {
    throw new StartError(`The database's encoding is ${encoding}. Create it with ENCODING 'UTF8'.`);
  }
}

/** One connection, for work that Prisma cannot do. Ending it undoes an open transaction. */
export async function withConnection<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(url);
  try {
    await requireUnicode(client);
    return await work(client);
  } finally {
    await client.end();
  }
}
