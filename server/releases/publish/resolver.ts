import { compileMessage } from '../../../core/compile/index.ts';
import { parseIfSound } from '../../../core/message/index.ts';
import { chainsOf, messageSettings } from '../../catalog/index.ts';
import type { Locale, Project, State, Tx } from '../../platform/index.ts';
import type { Entries, ShippedMessage } from '../content/shipped.ts';
import type { CatalogKey } from './catalog-keys.ts';
import { type FitText, fitTexts } from './fit-texts.ts';
import { plainText } from './plain-text.ts';

export interface ResolverInput {
  project: Project;
  locales: Locale[];
  keys: Entries<CatalogKey>;
  lowestState: State;
}

/** What a locale would ship now, for the given keys or all that the resolver knows. */
export type Resolver = (locale: Locale, keyNumbers?: number[]) => Promise<Entries<ShippedMessage>>;

export function createResolver(tx: Tx, input: ResolverInput): Resolver {
  const { project, locales, keys, lowestState } = input;
  const settings = messageSettings(project);
  const chains = chainsOf(project, locales);
  const keysById = new Map([...keys.values()].map((key) => [key.id, key]));

  function textsIn(locale: Locale, keyIds?: number[]): Promise<Map<number, FitText>> {
    function parse(text: string, keyId: number): FitText['ast'] | undefined {
      const key = keysById.get(keyId);
      if (!key) return undefined;
      const { source, supplied } = key;
      return parseIfSound({ text, locale: locale.code, source: source?.text, supplied }, settings);
    }
    return fitTexts(tx, { localeId: locale.id, keyIds, lowestState, parse });
  }

  return async (locale, keyNumbers) => {
    const chain = chains.get(locale.code) ?? [];
    const ship = messageShipper(project, locale, chain);
    const messages: Entries<ShippedMessage> = new Map();
    let open = keyNumbers?.flatMap((number) => keys.get(number) ?? []) ?? [...keys.values()];

    for (const code of chain) {
      const link = locales.find((candidate) => candidate.code === code);
      if (!link || open.length === 0) continue;
      const wantsAll = !keyNumbers && link === locale;
      const texts =
        code === project.sourceLocale
          ? undefined
          : await textsIn(link, wantsAll ? undefined : open.map((key) => key.id));

      for (const key of open) {
        const fit = texts ? texts.get(key.id) : key.source;
        if (fit) messages.set(key.shipped.number, ship(key, fit, code));
      }
      open = open.filter((key) => !messages.has(key.shipped.number));
    }
    return messages;
  };
}

function messageShipper(
  project: Project,
  locale: Locale,
  chain: string[],
): (key: CatalogKey, fit: FitText, writtenIn: string) => ShippedMessage {
  const formatLocales = formatLocalesOf(locale, chain);
  const { markup, extensions } = project;

  return ({ shipped: { number, namespace, name } }, fit, writtenIn) => {
    const message: ShippedMessage = { number, namespace, name, text: fit.text };
    if (writtenIn !== locale.code) message.from = writtenIn;

    const compiled = compileMessage(fit.ast, { pluralLocale: message.from, formatLocales });
    if (compiled === fit.text) return message;
    message.compiled = compiled;

    const plain = plainText(fit, { locale: locale.code, writtenIn, markup, extensions });
    if (plain !== fit.text) message.plain = plain;
    return message;
  };
}

/** Undefined where the runtime's own list, the locale and then the source, comes to the same. */
function formatLocalesOf(locale: Locale, chain: string[]): string[] | undefined {
  if (locale.formatAs) return [locale.formatAs, ...chain];
  const between = chain.slice(1, -1);
  return between.every((code) => locale.code.startsWith(`${code}-`)) ? undefined : chain;
}
