// Loopback servers that follow the providers' published APIs. They "translate" into capitals.
import type { IncomingMessage } from 'node:http';
import { text as textOf } from 'node:stream/consumers';
import { serveOnLoopback } from '../../../testing/receiver.ts';
import type { ProviderKind } from '../providers/table.ts';

type Reply = [status: number, body: unknown, headers?: Record<string, string>];
type Body = ReturnType<typeof JSON.parse>;

export interface MockProvider {
  /** What `PUT …/machine-provider` takes. */
  settings: { kind: ProviderKind; url: string; apiKey: string; model: string };
  /** The bodies of all requests. */
  requests: Body[];
  /** Every text that it has charged for. */
  translated: string[];
  /** How many more texts it translates. */
  quota: number;
  translate(text: string): string;
  /** Runs before each answer, and may give another. */
  intercept?(body: Body): Promise<Reply | void> | Reply | void;
}

const API_KEY = 'mock-key-0123456789';

export function inCapitals(text: string): string {
  return text.replace(
    /<x .*?<\/x>|<.*?>|&\w+;|(\p{L}+)/gu,
    (all, word) => word?.toUpperCase() ?? all,
  );
}

function charge(mock: MockProvider, texts: string[]): string[] | undefined {
  if (texts.length > mock.quota) return undefined;
  mock.quota -= texts.length;
  mock.translated.push(...texts);
  return texts.map((text) => mock.translate(text));
}

function deepl(mock: MockProvider, { url, headers }: IncomingMessage, body: Body): Reply {
  if (url !== '/v2/translate') return [404, { message: 'Not found' }];
  if (headers.authorization !== `DeepL-Auth-Key ${API_KEY}`) return [403, { message: 'Forbidden' }];
  if (Buffer.byteLength(JSON.stringify(body)) > 128 * 1024) return [413, { message: 'Too large' }];
  if (body.text.length > 50) return [400, { message: 'Too many texts' }];
  if (!/^[A-Z]{2}$/.test(body.source_lang))
    return [400, { message: "Value for 'source_lang' not supported." }];
  if (!/^(AR|DE|FR|JA|PL|RU|EN-(GB|US)|PT-(BR|PT)|ZH-HAN[ST])$/.test(body.target_lang)) {
    return [400, { message: "Value for 'target_lang' not supported." }];
  }
  const translations = charge(mock, body.text)?.map((text) => ({
    detected_source_language: 'EN',
    text,
  }));
  return translations ? [200, { translations }] : [456, { message: 'Quota exceeded' }];
}

function libretranslate(mock: MockProvider, { url }: IncomingMessage, body: Body): Reply {
  if (url !== '/translate') return [404, { error: 'Not Found' }];
  if (body.api_key !== API_KEY) return [403, { error: 'Invalid API key' }];
  if (body.q.length > 8)
    return [400, { error: `Invalid request: request (${body.q.length}) exceeds text limit (8)` }];
  if (!/^(ar|de|fr|ja|pl|pt|ru|zh|zt)$/.test(body.target))
    return [400, { error: `${body.target} is not supported` }];
  const translatedText = charge(mock, body.q)?.map((text) => text.replaceAll('&amp;', '&'));
  return translatedText ? [200, { translatedText }] : [429, { error: 'Slowdown: 80 per 1 minute' }];
}

function openai(mock: MockProvider, { url, headers }: IncomingMessage, body: Body): Reply {
  const refuse = (status: number, code: string, message: string): Reply => [
    status,
    { error: { message, type: 'invalid_request_error', param: null, code } },
  ];
  if (url !== '/v1/chat/completions') return refuse(404, 'unknown_url', 'Unknown request URL');
  if (headers.authorization !== `Bearer ${API_KEY}`) {
    return refuse(401, 'invalid_api_key', `Incorrect API key provided: ${headers.authorization}`);
  }
  if (body.model !== 'small') return refuse(404, 'model_not_found', 'The model does not exist');

  const items = Object.entries<{ text: string }>(JSON.parse(body.messages.at(-1).content));
  const texts = charge(
    mock,
    items.map(([, { text }]) => text),
  );
  if (!texts) return refuse(429, 'insufficient_quota', 'You exceeded your current quota');
  const json = JSON.stringify(Object.fromEntries(items.map(([id], index) => [id, texts[index]])));
  const message = { role: 'assistant', content: `Here you are:\n\`\`\`json\n${json}\n\`\`\`` };
  return [
    200,
    { object: 'chat.completion', choices: [{ index: 0, message, finish_reason: 'stop' }] },
  ];
}

export async function startMockProvider(kind: ProviderKind): Promise<MockProvider> {
  const answer = { deepl, libretranslate, openai }[kind];
  const origin = await serveOnLoopback(async (request, response) => {
    const body = JSON.parse(await textOf(request));
    mock.requests.push(body);
    const [status, json, headers] = (await mock.intercept?.(body)) ?? answer(mock, request, body);
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(JSON.stringify(json));
  });
  const url = kind === 'openai' ? `${origin}/v1` : origin;
  const mock: MockProvider = {
    settings: { kind, url, apiKey: API_KEY, model: 'small' },
    requests: [],
    translated: [],
    quota: Infinity,
    translate: inCapitals,
  };
  return mock;
}
