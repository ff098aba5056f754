import { compileText } from 'localoom/internal/text-compiler';
import type { BodyWithLocales, CompiledMessage } from '../../../core/wire/compiled-message.ts';
import { matchLocale } from '../runtime/match-locale.ts';
import { bodyOf, createRender, type Render } from '../runtime/render.ts';
import type { Values } from '../runtime/types.ts';
import { settings } from './settings.ts';

/** Beyond these the caches start again. */
const MAX_TEXTS = 20_000;
const MAX_LOCALES = 500;

const compiled = new Map<string, CompiledMessage>();
const renders = new Map<string, Render>();
/** `init` makes a new object each time, which tells that the caches are out of date. */
let cachedFor = settings.formats;

function remembered<Value>(
  cache: Map<string, Value>,
  most: number,
  key: string,
  make: () => Value,
): Value {
  if (cachedFor !== settings.formats) {
    cachedFor = settings.formats;
    compiled.clear();
    renders.clear();
  }
  if (!cache.has(key)) {
    if (cache.size >= most) cache.clear();
    cache.set(key, make());
  }
  return cache.get(key)!;
}

/** What to give `Intl`, so that it never turns to the visitor's own locale. */
export function intlLocales(locale: string): string[] {
  return [locale, settings.fallbackLocale ?? '', 'en'].flatMap((each) => matchLocale(each) ?? []);
}

/** Throws on a broken text. */
export function compile(text: string): CompiledMessage {
  const { ignoreTag, extensions } = settings;
  return remembered(compiled, MAX_TEXTS, text, () =>
    compileText(text, { markup: ignoreTag ? 'text' : 'tags', extensions }),
  );
}

/** A string, unless a value or a tag gives something else: then the parts. */
export function render(
  message: CompiledMessage,
  id: string,
  locale: string,
  values?: Values,
): string {
  if (typeof message === 'string') return message;
  const renderBody = remembered(renders, MAX_LOCALES, locale, () =>
    createRender(settings, intlLocales(locale)),
  );
  const parts = renderBody(bodyOf(message), [], [id, Object(values), message as BodyWithLocales]);
  return (parts.length > 1 ? parts : (parts[0] ?? '')) as string;
}

/** A broken text is shown as it is. */
export function renderText(
  text: string,
  [id, writtenIn]: [id: string, writtenIn?: string],
  locale: string,
  values?: Values,
): string {
  let message: CompiledMessage;
  try {
    message = compile(text);
  } catch (error) {
    if (values)
      console.warn(`[localoom] The message "${id}" is broken: ${(error as Error).message}`);
    return text;
  }
  if (writtenIn && writtenIn !== locale && typeof message !== 'string') {
    message = { body: bodyOf(message), plural: matchLocale(writtenIn) };
  }
  return render(message, id, locale, values);
}
