// Writes the `generated` folders: the Prisma client, then the types of the API that uses it.
import { run } from './support/run.js';

run('prisma generate --no-hints');
run('tsx scripts/support/api-types.ts');
