import { type Entry, type ProjectContext, readFile } from '../../../core/formats/index.ts';
import { pluralCategories } from '../../../core/locale/index.ts';
import { parseIfSound } from '../../../core/message/index.ts';
import type { Mention } from './mention.ts';

export type Text = Pick<Entry, 'formatData'> & { text: string };

/** Stands for the key, whose own name might be taken for a plural form. */
const STEM = 'key';

export function hasDefault({ defaultText, i18next }: Mention): boolean {
  return Boolean(defaultText) || Object.keys(i18next?.forms ?? {}).length > 0;
}

/** The ICU text that a call gives its key. Without a default, that is the name, as the page shows it. */
export async function textOf(
  mention: Mention,
  { name, format }: { name: string; format?: string },
  context: ProjectContext,
): Promise<Text> {
  const { sourceLocale: locale, syntax } = context;
  const text = mention.defaultText || name;
  if (!mention.i18next) return { text };

  const { forms, plural } = mention.i18next;
  const hasForms = Object.keys(forms).length > 0;
  // With i18next-icu, the files and the defaults are ICU already.
  const isIcu = format === 'json' && parseIfSound({ text, locale, isSource: true }, syntax ?? {});
  if (isIcu && !hasForms) return { text };

  const strings: Record<string, string> = plural ? {} : { [STEM]: text };
  for (const category of plural ? pluralCategories(locale, plural) : []) {
    const suffix = `${plural === 'ordinal' ? '_ordinal' : ''}_${category}`;
    strings[STEM + suffix] = mention.defaultText || (forms._other ?? text);
  }
  for (const [suffix, form] of plural ? Object.entries(forms) : []) strings[STEM + suffix] = form;
  // A number beside one wording makes no plural.
  const isOneWording = !hasForms && (Boolean(mention.defaultText) || /\s/.test(name));
  const content = new TextEncoder().encode(
    JSON.stringify(isOneWording ? { [STEM]: text } : strings),
  );

  const file = { path: 'defaults.json', format: 'i18next', locale, content };
  const entry = (await readFile(file, context)).sections[0]?.entries[0];
  return { text: entry?.text ?? text, formatData: entry?.formatData };
}
