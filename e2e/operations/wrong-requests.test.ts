import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { createAccount, createPublishedProject, startService } from '../../server/testing/index.ts';
import { plausibleValue, WRONG_TEXTS, wrongValues } from '../support/openapi-values.ts';

const service = await startService();
const ownUrl = await service.listen();
const { body: document } = await service.request('GET', '/openapi.json');
const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => [
    `${method.toUpperCase()} ${path}`,
    { ...operation, method: method.toUpperCase(), path },
  ]),
);

async function generatorFor(path) {
  const shop = await createPublishedProject(service, { locales: ['de'] });
  const { id } = await shop.addKey('pay', 'Pay {sum}');
  await shop.translate(id, 'de', 'Zahle {sum}');
  await shop.publish();
  const build = await shop.deploy([id]);

  const texts = [
    [/^slug$/, () => (path.includes('{slug}') ? shop.slug : `s${randomUUID()}`)],
    [/^project$/, () => shop.slug],
    [/locale|code|fallback|formatAs/i, () => 'de'],
    [/^id$/, () => (path.includes('/builds') ? build.id : path.includes('/keys') ? id : '1')],
    [/^(ids|keys?)$/, () => id],
    [/^number$|Id$/, () => '1'],
    [/^namespace/, () => 'default'],
    [/email/i, () => `${randomUUID()}@example.org`],
    // Whatever the service calls as a result is the service itself.
    [/url$|endpoint/i, () => `${ownUrl}/nothing`],
    [/At$/, () => '2999-01-01T00:00:00Z'],
    [/./, () => `text-${randomUUID()}`],
  ];
  return {
    schemas: document.components.schemas,
    textFor: (name) => texts.find(([pattern]) => pattern.test(name))[1](),
  };
}

/** `encodeURIComponent` refuses half a surrogate pair, which a client can send all the same. */
const escape = (value) => (value === '\ud800' ? '%ED%A0%80' : encodeURIComponent(value));

function* requestsFor({ path, parameters = [], requestBody }, generator) {
  const bodySchema = requestBody?.content['application/json']?.schema;
  function request(changed, body = bodySchema && plausibleValue(bodySchema, 'body', generator)) {
    let url = path;
    const query = [];
    const headers = {};
    for (const { name, required, schema, in: place } of parameters) {
      if (!required && !(name in changed)) continue;
      const value = escape(changed[name] ?? plausibleValue(schema, name, generator));
      if (place === 'path') url = url.replace(`{${name}}`, value);
      else if (place === 'query') query.push(`${name}=${value}`);
      else headers[name] = value;
    }
    return { url: `${url}?${query.join('&')}`, body, headers };
  }

  for (const { name, schema } of parameters) {
    for (const value of [...WRONG_TEXTS, ...(schema.enum ?? [])]) yield request({ [name]: value });
  }
  if (bodySchema) {
    for (const body of wrongValues(bodySchema, 'body', generator)) {
      yield request({}, JSON.stringify(body));
    }
  }
  if (requestBody) {
    for (const body of ['', '{', '['.repeat(100_000) + ']'.repeat(100_000)])
      yield request({}, body);
  }
  // Last, since it may delete what the others name.
  yield request({});
}

test.each(operations)(
  '%s answers wrong and extreme values without a server error',
  async (_name, operation) => {
    const { request } = await createAccount(service, { admin: true });
    const failures = [];

    for (const { url, body, headers } of requestsFor(
      operation,
      await generatorFor(operation.path),
    )) {
      const { status } = await request(operation.method, url, body, headers);
      const shown = `${url.slice(0, 200)} ${JSON.stringify(body)?.slice(0, 200)}`;
      if (status >= 500) failures.push(`${status} for ${shown}`);
    }

    expect(failures).toEqual([]);
  },
  60_000,
);
