import { compileMessage } from '../../../../core/compile/index.ts';
import { describeProblem, quoted } from '../../../../core/formats/problems.ts';
import { fallbackChain } from '../../../../core/locale/index.ts';
import {
  checkMessage,
  isPseudoLocale,
  type MessageElement,
  type MessageInput,
  type MessageSyntax,
  parseIfSound,
  pseudoMessage,
} from '../../../../core/message/index.ts';
import type { CompiledMessage } from '../../../../core/wire/compiled-message.ts';
import { addKey, type Catalog, type Key, localKey } from './catalog.ts';

export interface Text {
  text: string;
  file?: string;
  line?: number;
}

/** By locale, namespace and key name. */
export type Texts = Map<string, Map<string, Map<string, Text>>>;

export interface TextSettings extends MessageSyntax {
  sourceLocale: string;
  fallbacks?: Record<string, string[]>;
  formatAs?: Record<string, string>;
}

export function setText(texts: Texts, [locale, namespace, name]: string[], text: Text): void {
  const namespaces = texts.get(locale!) ?? new Map<string, Map<string, Text>>();
  const names = namespaces.get(namespace!) ?? new Map<string, Text>();
  texts.set(locale!, namespaces.set(namespace!, names.set(name!, text)));
}

/** Does what a publish does: takes each key's first text in the chain that passes the checks. */
export function catalogFromTexts(texts: Texts, settings: TextSettings, files: string[]): Catalog {
  const { sourceLocale, fallbacks, markup, extensions } = settings;
  const syntax = { markup, extensions };
  const locales = [...new Set([sourceLocale, ...texts.keys()])].sort();
  const chains = new Map(
    locales.map((locale) => [locale, fallbackChain(locale, { locales, sourceLocale, fallbacks })]),
  );
  const textOf = (locale: string, { namespace, name }: Omit<Key, 'id'>): Text | undefined =>
    texts.get(locale)?.get(namespace)?.get(name);
  const problems = new Set<string>();
  const sources = new Map<Key, MessageElement[] | undefined>();

  function parse(locale: string, key: Key): MessageElement[] | undefined {
    const isSource = locale === sourceLocale;
    if (isSource && sources.has(key)) return sources.get(key);
    const found = textOf(locale, key);
    // An empty string means untranslated.
    if (!found || (!found.text && !isSource)) return undefined;

    const source = !isSource && parse(sourceLocale, key) ? key.source : undefined;
    const input: MessageInput = { text: found.text, locale, isSource, source };
    const ast = parseIfSound(input, syntax);
    if (isSource) sources.set(key, ast);
    if (!ast) {
      const { code = 'broken', message: cause = '' } = checkMessage(input, syntax)[0] ?? {};
      const message = `${quoted(key.name)} (${locale}): ${cause}`;
      const { file, line } = found;
      problems.add(describeProblem({ file, line, code, severity: 'error', message }));
    }
    return ast;
  }

  function message(locale: string, key: Key): CompiledMessage | undefined {
    if (isPseudoLocale(locale) && !chains.has(locale)) {
      const source = parse(sourceLocale, key);
      return (
        source && compileMessage(pseudoMessage(source, locale), { pluralLocale: sourceLocale })
      );
    }
    const chain = chains.get(locale) ?? [sourceLocale];
    // The runtime's own list is the locale, its parents and the source locale.
    const isUsual = chain.slice(1, -1).every((code) => locale.startsWith(`${code}-`));
    const formatAs = settings.formatAs?.[locale];
    for (const writtenIn of chain) {
      const ast = parse(writtenIn, key);
      if (!ast) continue;
      return compileMessage(ast, {
        pluralLocale: writtenIn === locale ? undefined : writtenIn,
        formatLocales: formatAs ? [formatAs, ...chain] : isUsual ? undefined : chain,
      });
    }
    return undefined;
  }

  const keys: Catalog['keys'] = new Map();
  const taken = new Set<string>();
  for (const locale of [sourceLocale, ...locales]) {
    for (const [namespace, names] of texts.get(locale) ?? []) {
      for (const [name, { text }] of names) {
        if (keys.get(namespace)?.has(name)) continue;
        const source = locale === sourceLocale ? text : undefined;
        addKey(keys, localKey({ namespace, name, source, origin: 'files' }, taken));
      }
    }
  }
  return {
    sourceLocale,
    locales,
    betaLocales: [],
    keys,
    message,
    files,
    problems: () => [...problems],
  };
}
