import { gzipSync } from 'node:zlib';
import { quoted } from '../../../../core/formats/problems.ts';
import { allKeys, type Key } from '../catalog/catalog.ts';
import type { Marker } from '../markers.ts';
import { counted, grouped, listing } from '../wording.ts';
import { bundleJson } from './built-in-copies.ts';
import { isOpen } from './find-usage.ts';
import type { Plan } from './plan-build.ts';
import { distinct } from './registration.ts';

const MOST_ROUTES = 25;

export function unknownKeyLine({ file, line, name, namespaces }: Marker): string {
  const scope = namespaces?.join(' or ') ?? 'default';
  return `${file}:${line}  ${quoted(name!)}${scope === 'default' ? '' : ` in ${scope}`}`;
}

export function warningsOf({ catalog, usage, chunks }: Plan): string[] {
  const unknown = usage.sites.filter(({ key }) => key.origin === 'code');
  const files = catalog.cdnUrl && chunks.size > 0 ? [...usage.files.values()] : [];
  const unreleased = [...new Set(files.flatMap(({ keys }) => [...keys].filter(isFromFiles)))];
  const sections: [heading: string, lines: string[]][] = [
    [
      'Unknown keys, which show their names:',
      distinct(unknown.map(({ marker }) => unknownKeyLine(marker))),
    ],
    [
      'Keys that are not published yet. They carry the text from the files until they are:',
      unreleased.map(({ name }) => quoted(name)),
    ],
    ['Broken messages, which are left out:', catalog.problems()],
  ];
  return sections.filter(([, lines]) => lines.length > 0).map((section) => listing(...section));
}

function isFromFiles({ origin }: Key): boolean {
  return origin === 'files';
}

/** Keys and bytes per route, and the calls that cost more than their own message. */
export function sizeReport({ catalog, usage, routes, chunks, copies }: Plan): string {
  const { sourceLocale } = catalog;
  const bytesOf = (keys: Key[], nameOf?: (key: Key) => string): number =>
    gzipSync(bundleJson(keys, (key) => catalog.message(sourceLocale, key), nameOf)).length;
  const everyKey = allKeys(catalog);
  const whole = bytesOf(everyKey, ({ name }) => name);

  const distinctChunks = new Set([...chunks.values()].flat());
  const sizes = new Map(
    [...distinctChunks].map((chunk) => {
      const json = copies.get(`/chunks/${sourceLocale}/${chunk.id}.json`) ?? '';
      return [chunk, gzipSync(json).length];
    }),
  );
  const rows = routes
    .map(({ key, label }) => {
      const own = chunks.get(key)!;
      const keys = new Set(own.flatMap((chunk) => chunk.keys)).size;
      return { label, keys, bytes: own.reduce((sum, chunk) => sum + sizes.get(chunk)!, 0) };
    })
    .filter(({ keys }) => keys > 0)
    .sort((a, b) => b.bytes - a.bytes);
  const line = (keys: number, bytes: number, label: string): string =>
    counted(keys, 'key').padStart(11) +
    `${grouped(bytes)} B`.padStart(11) +
    `${((100 * bytes) / whole).toFixed(1)}%`.padStart(8) +
    `  ${label}`;
  const routeLines = [
    line(everyKey.length, whole, 'the whole catalog'),
    ...rows.map(({ keys, bytes, label }) => line(keys, bytes, label)),
  ];

  const costlyFirst = usage.dynamicSites.toSorted((a, b) => b.keys.length - a.keys.length);
  const siteLines = costlyFirst.map(({ marker, keys }) => {
    const { file, line, name, prefix, suffix } = marker;
    if (isOpen(marker))
      return `${file}:${line}  any name: one that the code lacks loads its namespace`;
    const pattern = quoted(name ?? `${prefix}*${suffix}`);
    return `${file}:${line}  ${pattern}: ${counted(keys.length, 'key')}, ${bytesOf(keys)} B`;
  });
  const mentioned = [...usage.mentioned];
  if (mentioned.length > 0) {
    const cost = `${counted(mentioned.length, 'key')}, ${bytesOf(mentioned)} B`;
    siteLines.unshift(`names found in the code, such as ${quoted(mentioned[0]!.name)}: ${cost}`);
  }

  return [
    listing(`Messages that each route adds (${sourceLocale}, gzip):`, routeLines, MOST_ROUTES),
    ...(siteLines.length > 0 ? [listing('Keys that are not literal:', distinct(siteLines))] : []),
  ].join('\n');
}
