import { readFileSync } from 'node:fs';
import { STATUS_CODES } from 'node:http';
import { join } from 'node:path';
import swagger, { type SwaggerTransform } from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import { Problem } from '../errors.ts';
import { packageRoot } from '../paths.ts';
import { PROBLEM_TYPE } from './problems.ts';
import { API_PREFIX, type App } from './server.ts';

const DOCS_PATH = '/docs';
const DESCRIPTION = `Send a token as \`Authorization: Bearer\`. An error is \`${PROBLEM_TYPE}\` \
with \`code\` and \`detail\`. A list is \`{items, next}\` and takes \`limit\` and \`cursor\`.`;

type Route = Parameters<SwaggerTransform>[0];

/** The errors that the platform may answer before a route's handler runs. */
function commonErrors({ schema, url, route }: Route): number[] {
  const permission = route.config?.permission;
  return [
    ...(schema.body || schema.querystring || schema.params ? [400] : []),
    ...(permission === 'public' ? [] : [401, 403]),
    ...(url.includes('/:') ? [404] : []),
    ...(schema.body ? [413] : []),
  ];
}

function describeResponses(route: Route): Record<string, unknown> {
  const responses: Record<string, object> = {
    ...Object.fromEntries(commonErrors(route).map((status) => [status, Problem])),
    ...(route.schema.response as object),
    default: Problem,
  };
  return Object.fromEntries(
    Object.entries(responses).map(([status, schema]) => {
      if (status < '400' || 'content' in schema) return [status, schema];
      const description = STATUS_CODES[status] ?? 'Any other error';
      return [status, { description, content: { [PROBLEM_TYPE]: { schema } } }];
    }),
  );
}

const describeRoute: SwaggerTransform = (route) => {
  if (!route.schema || !route.url.startsWith(API_PREFIX)) {
    return { url: route.url, schema: { hide: true } };
  }
  const permission = route.route.config?.permission;
  const access = permission === 'public' ? 'Needs no token.' : `Permission: \`${permission}\`.`;
  const schema = {
    ...route.schema,
    description: [route.schema.description, access].filter(Boolean).join('\n\n'),
    response: describeResponses(route),
    ...(permission === 'public' && { security: [] }),
  };
  return jsonSchemaTransform({ ...route, schema });
};

/** Every named schema is written as an input and as an output. Most are used as only one. */
function usedSchemas<Schema>(paths: unknown, all: Record<string, Schema>): Record<string, Schema> {
  const used = new Map<string, Schema>();
  function visit(node: unknown): void {
    for (const [, name = ''] of JSON.stringify(node).matchAll(/"#\/components\/schemas\/(.+?)"/g)) {
      const schema = all[name];
      if (!schema || used.has(name)) continue;
      used.set(name, schema);
      visit(schema);
    }
  }
  visit(paths);
  return Object.fromEntries([...used].sort(([a], [b]) => a.localeCompare(b, 'en')));
}

/** Describes the API routes that are added from now on. */
export async function collectOpenApi(app: App): Promise<void> {
  const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Localoom', version, description: DESCRIPTION },
      servers: [{ url: API_PREFIX }],
      security: [{ token: [] }, { session: [] }],
      components: {
        securitySchemes: {
          token: { type: 'http', scheme: 'bearer', description: 'An API token.' },
          session: { type: 'apiKey', in: 'cookie', name: 'localoom_session' },
        },
      },
    },
    transform: describeRoute,
    transformObject(input) {
      const document = jsonSchemaTransformObject(input);
      if (!('components' in document) || !document.components?.schemas) return document;
      const schemas = usedSchemas<object>(document.paths, document.components.schemas);
      return { ...document, components: { ...document.components, schemas } } as typeof document;
    },
  });

  // The reference's routes come from a library, which cannot declare their permission.
  app.addHook('onRoute', (route) => {
    if (route.url === DOCS_PATH || route.url.startsWith(`${DOCS_PATH}/`)) {
      route.config = { ...route.config, permission: 'public' };
    }
  });
}

export async function referenceRoutes(app: App): Promise<void> {
  app.get(
    `${API_PREFIX}/openapi.json`,
    { config: { permission: 'public' }, schema: { hide: true } },
    async () => app.swagger(),
  );
  await app.register(swaggerUi, {
    routePrefix: DOCS_PATH,
    theme: { title: 'Localoom API' },
    uiConfig: { layout: 'BaseLayout', deepLinking: true },
  });
}
