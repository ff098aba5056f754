import type { CompiledMessage } from '../../../core/wire/compiled-message.ts';
import { report } from '../runtime/report.ts';
import { ID_MARK } from '../runtime/store.ts';
import type { I18n, Values } from '../runtime/types.ts';
import { findCompiled, hasLocale, mayArrive, namesUnder, readerFor } from './catalog.ts';
import { findText } from './dictionaries.ts';
import { compile, render, renderText } from './render.ts';
import { currentScope } from './scope.ts';
import { settings } from './settings.ts';
import type { MessageObject } from './types.ts';

export function localeToUse(given: string | undefined): string {
  const locale = given ?? currentScope().current;
  if (locale) return locale;
  throw new Error('[localoom] No locale is set yet. Call init(), and wait for waitLocale().');
}

/** The catalog comes first, unless it lacks the locale: a published fix must win over a copy. */
function fromCatalog(reader: I18n, id: string, locale: string): CompiledMessage | undefined {
  const { store } = reader;
  const isAppsOwn = locale !== reader.locale && !hasLocale(store, locale) && findText(id, locale);
  return isAppsOwn ? undefined : findCompiled(store, reader.locale, id);
}

export function formatMessage(
  idOrMessage: string | MessageObject,
  options?: Omit<MessageObject, 'id'>,
): string {
  const call = typeof idOrMessage === 'object' ? idOrMessage : { ...options, id: idOrMessage };
  const { values, default: defaultValue } = call;
  const id = `${call.id}`;
  const locale = localeToUse(call.locale);
  const reader = readerFor(currentScope(), locale);

  const message = reader && fromCatalog(reader, id, locale);
  if (message !== undefined) return render(message, id, locale, values);

  const [text, writtenIn] = findText(id, locale) ?? [];
  if (typeof text === 'string') return renderText(text, [id, writtenIn], locale, values);
  // svelte-i18n gives a subtree here too, though `json` is meant for that.
  if (text) return text as string;

  const isComing = reader && mayArrive(reader, id);
  const source = reader && findCompiled(reader.store, reader.store.sourceLocale, id);
  if (source !== undefined) return render(source, id, reader!.store.sourceLocale, values);

  const standIn = (isComing ? undefined : reportMissing(id, locale, defaultValue)) ?? defaultValue;
  if (standIn !== undefined) return renderText(standIn, [id], locale, values);
  // A compact ID means nothing to a reader, but a key may be a source text.
  return id[0] === ID_MARK ? '' : values ? renderText(id, [id], locale, values) : id;
}

function reportMissing(id: string, locale: string, defaultValue?: string): string | undefined {
  const { handleMissingMessage, warnOnMissingMessages, onError } = settings;
  const error = { code: 'missing-key', locale, key: id, namespaces: ['default'] } as const;
  if (onError) report(settings, { ...error });
  if (handleMissingMessage) return handleMissingMessage({ locale, id, defaultValue }) ?? undefined;
  if (warnOnMissingMessages) console.warn(`[localoom] There is no message "${id}" (${locale}).`);
  return undefined;
}

/** A text, or the tree of texts below a name. */
export function getJson(id: string, given?: string): unknown {
  const scope = currentScope();
  const locale = given ?? scope.current;
  if (!locale) return undefined;

  const reader = readerFor(scope, locale);
  const textOf = (name: string): string | undefined => {
    const message = reader && fromCatalog(reader, name, locale);
    return message && render(message, name, locale, PLACEHOLDERS);
  };
  const entries = (reader ? namesUnder(reader, `${id}.`) : [])
    .map((name): Entry => [name.slice(id.length + 1).split('.'), textOf(name)])
    .filter(([, text]) => text !== undefined);
  const found = textOf(id) ?? (entries.length > 0 ? treeOf(entries) : findText(id, locale)?.[0]);
  if (found === undefined && reader) mayArrive(reader, id);
  return found;
}

/** Values that spell their own placeholder. */
const PLACEHOLDERS: Values = new Proxy(
  {},
  { has: () => true, get: (_, name: string) => `{${name}}` },
);

type Entry = [path: string[], text: string | undefined];

/** Names that count from 0 were a list. */
function treeOf(entries: Entry[]): unknown {
  const branches = new Map<string, Entry[]>();
  for (const [[first, ...rest], text] of entries) {
    if (first === undefined) return text;
    (branches.get(first) ?? branches.set(first, []).get(first)!).push([rest, text]);
  }
  const tree = Object.fromEntries([...branches].map(([name, below]) => [name, treeOf(below)]));
  const isList = Object.keys(tree).every((name, index) => name === `${index}`);
  return isList ? Object.values(tree) : tree;
}

/** Throws on a broken text. */
export function getMessageFormatter(
  text: string,
  locale?: string,
): { format(values?: Values): string } {
  const message = compile(text);
  const fixed = locale ?? currentScope().current ?? 'en';
  return { format: (values) => render(message, text, fixed, values) };
}
