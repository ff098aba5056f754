import type { FileProblem } from '../../../core/formats/index.ts';
import { quoted } from '../../../core/formats/problems.ts';
import { problemLines } from './problem-lines.ts';
import { count, type Line, type Terminal } from './terminal.ts';
import type { DynamicKey } from '../extract/collect-keys.ts';
import type { Location } from '../extract/mention.ts';
import type { MergedFile } from '../extract/merge-files.ts';
import type { Status } from '../extract/merge-rules.ts';
import type { Pushed } from '../extract/service-keys.ts';

export interface ListedKey {
  namespace: string;
  name: string;
  /** The default text in ICU, if the code gives one. */
  text: string | null;
  description: string | null;
  status: Status;
  locations: Location[];
}

export interface ExtractResult {
  sources: number;
  keys: ListedKey[];
  dynamic: DynamicKey[];
  dryRun: boolean;
  files: Omit<MergedFile, 'content'>[];
  pushed: Pushed | null;
  problems: FileProblem[];
}

interface Flags {
  all?: boolean;
  write?: boolean;
  overwrite?: boolean;
}

const MAX_KEYS = 20;
const SIGNS: Record<Status, string> = { new: '+', differs: '~', present: ' ' };

export function printExtract(terminal: Terminal, result: ExtractResult, flags: Flags): void {
  const problems = problemLines(result.problems, { all: flags.all, hint: '--all lists them.' });
  for (const line of [...keyLines(result, flags), ...problems, ...summary(result, flags)]) {
    terminal.print(line);
  }
}

function keyLines({ keys, dynamic }: ExtractResult, { all }: Flags): Line[] {
  const news = keys.filter(({ status }) => status !== 'present');
  const lines = (all ? keys : news.slice(0, MAX_KEYS)).flatMap(linesOf);
  if (!all && news.length > MAX_KEYS) {
    lines.push([['dim', `… and ${count(news.length - MAX_KEYS, 'more key')}. --all lists them.`]]);
  }
  for (const { namespace, prefix, suffix, ...location } of all ? dynamic : []) {
    lines.push([`? ${fullName(namespace, `${prefix}*${suffix}`)}  `, ['dim', place(location)]]);
  }
  return lines.length > 0 ? [...lines, ''] : [];
}

function linesOf({ namespace, name, text, description, status, locations }: ListedKey): Line[] {
  const more = locations.length > 1 ? ` and ${locations.length - 1} more` : '';
  const line: Line = [
    `${SIGNS[status]} ${fullName(namespace, name)}  `,
    text === null ? '' : `${quoted(text)}  `,
    ['dim', place(locations[0]!) + more],
  ];
  return description ? [line, [['dim', `    ${description}`]]] : [line];
}

function fullName(namespace: string | null, name: string): string {
  return namespace === null || namespace === 'default' ? name : `${namespace}:${name}`;
}

function place({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

function summary(result: ExtractResult, { write, overwrite }: Flags): Line[] {
  const { sources, keys, dynamic, files, pushed, dryRun } = result;
  const having = (status: Status) => keys.filter((key) => key.status === status).length;
  const [fresh, differing] = [having('new'), having('differs')];
  const lines: Line[] = [
    [
      ['green', `Found ${count(keys.length, 'key')}`],
      ` in ${count(sources, 'source file')}: ${fresh.toLocaleString('en')} new, ${differing.toLocaleString('en')} with another default text.`,
    ],
  ];
  if (dynamic.length > 0) {
    lines.push([['dim', `Left out: ${count(dynamic.length, 'call')} whose key is not constant.`]]);
  }
  for (const { path, added, changed } of files) {
    lines.push(`${dryRun ? 'Would write' : 'Wrote'} ${path}: ${added} added, ${changed} changed.`);
  }
  if (pushed) {
    const { added, changed, described } = pushed;
    const counts = [
      count(added, 'new key'),
      count(changed, 'text'),
      count(described, 'description'),
    ];
    lines.push(`${dryRun ? 'Would push' : 'Pushed'} ${counts.join(', ')}.`);
  }
  if (!write && !pushed && fresh > 0) {
    lines.push('--write adds the new keys to the source files, --push to the service.');
  }
  if (differing > 0 && !overwrite) {
    lines.push('Stored texts stay; --overwrite replaces them with the default texts.');
  }
  return lines;
}
