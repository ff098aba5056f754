import { decodeText } from '../encoding.ts';
import { unlessFaulty } from '../problems.ts';

/** A sample of this size tells a dialect as well as the whole file does. */
const sampleLength = 1024 * 1024;

/** Most strings tell nothing, and are passed over without a match of their own. */
const dullStrings = /(?:"[^"\\\n{|@$]*(?<!_(?:one|few|many|other|plural))"[^"]*){0,64}/;
const anyString = /"([^"\\\n]*(?:\\.[^"\\\n]*)*)"?(\s*:)?/;
const jsonString = new RegExp(dullStrings.source + anyString.source, 'g');
const icuArgument = /(?<!\{)\{\s*[\p{L}\d_]+\s*(?:,\s*(?:plural|select|number|date|time)|\|\s*\w)/u;
const singleBraces = /(?<!\{)\{\s*[\p{L}\d_]+\s*\}/u;
const doubleBraces = /\{\{-?\s*[\p{L}\d_$.-]+\s*(?:,[^{}]*)?\}\}|\$t\([\w.:/-]+[,)]/u;
const pluralSuffix = /_(?:one|few|many|other|plural)$/;
/** leptos_i18n pads its placeholders, and has formatters and options that i18next lacks. */
const leptosFormatter =
  /\{\{ \w+, (?:(?:date|time|currency|list) \}\}|(?:date|time|padding)\(|\w+\([^()]{0,200}\b(?:grouping_strategy|currency_code|length|list_type|list_length|time_precision|year_style):)|=\{\{ \w+ \}\}/;
const vueSyntax = /\{\s*'[@|{}$]'\s*\}|(?:^|[\s"«„(])@(?:\.\w+)?:[\w{]/;

type Votes = Record<'icu' | 'singleBraces' | 'i18next' | 'leptos' | 'vue', number>;

/** Every dialect asks about every file. */
const counted = new WeakMap<Uint8Array, Votes>();

/** The one dialect that JSON files are in, going by their telling strings. Undefined for ICU. */
export function commonJsonDialect(files: Uint8Array[]): string | undefined {
  const winners = new Set(files.map((bytes) => winnerOf(votesOf(bytes))));
  const dialect = ['leptos', 'i18next', 'vue-i18n'].find((name) => winners.has(name));
  const rivals = dialect === 'vue-i18n' ? ['icu'] : ['icu', 'singleBraces', 'vue-i18n'];
  return rivals.some((name) => winners.has(name)) ? undefined : dialect;
}

/** Whether a JSON file's telling strings are mostly what only ICU has. */
export function showsIcu(bytes: Uint8Array): boolean {
  return winnerOf(votesOf(bytes)) === 'icu';
}

function votesOf(bytes: Uint8Array): Votes {
  const votes = counted.get(bytes) ?? votesIn(unlessFaulty(bytes, decodeText)?.text ?? '');
  counted.set(bytes, votes);
  return votes;
}

function winnerOf({ icu, singleBraces, i18next, leptos, vue }: Votes): string | undefined {
  if (i18next + leptos > icu + singleBraces + vue) return leptos > 0 ? 'leptos' : 'i18next';
  if (vue > icu && vue * 50 > singleBraces) return 'vue-i18n';
  if (icu > 0) return 'icu';
  return singleBraces > 0 ? 'singleBraces' : undefined;
}

function votesIn(content: string): Votes {
  const votes: Votes = { icu: 0, singleBraces: 0, i18next: 0, leptos: 0, vue: 0 };
  const stems = new Set<string>();
  for (const match of content.slice(0, sampleLength).matchAll(jsonString)) {
    const text = match[1] ?? '';
    const isKey = match[2] !== undefined;
    if (!isKey) {
      const vote = voteOf(text.slice(0, 2000));
      if (vote) votes[vote]++;
    } else if (pluralSuffix.test(text)) {
      const stem = text.replace(pluralSuffix, '');
      if (text.endsWith('_one')) stems.add(stem);
      else if (stems.has(stem)) votes.i18next++;
    }
  }
  return votes;
}

function voteOf(text: string): keyof Votes | undefined {
  if (!/[{|@$]/.test(text)) return undefined;
  if (icuArgument.test(text)) return 'icu';
  if (doubleBraces.test(text)) return leptosFormatter.test(text) ? 'leptos' : 'i18next';
  if (vueSyntax.test(text) || hasPluralForms(text)) return 'vue';
  return singleBraces.test(text) ? 'singleBraces' : undefined;
}

/** `car | cars` and `one item | {n} items` are plurals, while `{page} | Shop` is a title. */
function hasPluralForms(text: string): boolean {
  const forms = text.split('|').map((form) => form.trim().toLowerCase());
  if (forms.length < 2 || forms.length > 6 || forms.includes('')) return false;
  if (/\{\s*(?:n|count)\s*\}/.test(forms.at(-1)!)) return true;
  const [before = '', last = ''] = forms.slice(-2);
  const stems = new Set(before.match(/\p{L}{3,}/gu)?.map((word) => word.slice(0, 3)));
  const words = last.match(/\p{L}{3,}/gu) ?? [];
  return words.filter((word) => stems.has(word.slice(0, 3))).length * 2 > words.length;
}
