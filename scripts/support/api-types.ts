import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { buildApp } from '../../server/app.ts';
import { openDb, readConfig } from '../../server/platform/index.ts';
import { packageRoot } from '../../server/platform/paths.ts';

const TARGETS = ['web/generated/api.ts', 'sdk/src/generated/api.ts'];

const app = await buildApp(readConfig({ LOCALOOM_LOG_LEVEL: 'error' }), openDb(undefined));
await app.ready();
const document = JSON.stringify(app.swagger());
await app.close();

// A field with a default may be left out of a request.
const types = astToString(await openapiTypescript(document, { defaultNonNullable: false }));
for (const target of TARGETS.map((path) => join(packageRoot, path))) {
  await mkdir(dirname(target), { recursive: true });
  await writeFile(target, `// Written by \`npm run generate\`.\n\n${types}`);
}
