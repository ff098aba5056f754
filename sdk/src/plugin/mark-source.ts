import MagicString, { type SourceMap } from 'magic-string';
import { limits } from '../../../core/limits.ts';
import { isSourceFile, type KeyUse } from '../sources/index.ts';
import { markerLiteral } from './markers.ts';
import { isPackageFile, isSdkFile, withoutQuery } from './paths.ts';

export const SOURCE_ID = /\.(?:[cm]?[jt]s|[jt]sx|svelte)(?:\?|$)/;

/** Queries with which a bundler asks for something other than the file's code. */
const NOT_THE_CODE = /[?&](?:raw|url|worker|sharedworker|type=style)(?:&|$)/;

/** A script inside a page or a component has its extension at the end of the query. */
export function sourcePath(id: string): string {
  const path = withoutQuery(id);
  return isSourceFile(path) || path === id ? path : path + (/\.[jt]sx?$/.exec(id)?.[0] ?? '');
}

/** The app's own code, and the packages that use Localoom. */
export function isSearched(id: string, code: string): boolean {
  const path = sourcePath(id);
  if (id.startsWith('\0') || !isSourceFile(path) || NOT_THE_CODE.test(id)) return false;
  return (!isPackageFile(path) || /["']localoom[/"']/.test(code)) && !isSdkFile(path);
}

export interface MarkedSource {
  code: string;
  map(): SourceMap;
}

export interface MarkOptions {
  /** The path to show people. */
  file: string;
  /** A type checker will see the result, and must not take a marker for a wrong key. */
  isTyped?: boolean;
}

/** Puts a marker in each call. */
export function markSource(
  code: string,
  uses: KeyUse[],
  { file, isTyped }: MarkOptions,
): MarkedSource | undefined {
  if (uses.length === 0) return undefined;
  const edited = new MagicString(code);
  const pureCalls = new Set<number>();

  // From the end, so that the marks of a call inside another's key nest properly.
  for (const use of uses.toSorted((a, b) => b.start - a.start)) {
    const { start, end, namespaces, line } = use;
    const [before, after] = surroundings(code, use, isTyped);
    const wrap = (opening: string, closing: string): unknown =>
      edited.prependRight(start, before + opening).appendLeft(end, closing + after);

    if (use.name === undefined) {
      const { prefix, suffix, isText } = use;
      const marker = markerLiteral({ file, line, namespaces, prefix, suffix, isOperand: !isText });
      if (isText) wrap(`${marker}+(`, ')');
      else wrap('((', `)??${marker})`);
    } else if (use.isSubtree) {
      wrap(`${markerLiteral({ file, line, namespaces, prefix: use.name, suffix: '' })}+(`, ')');
    } else if (isKeyName(use.name)) {
      const marker = markerLiteral({ file, line, namespaces, name: use.name, values: use.values });
      edited.update(start, end, before + marker + after);
    }
    if (use.callStart !== undefined) pureCalls.add(use.callStart);
  }
  // Without this, an unused `export const title = t('…')` would keep its message.
  for (const start of pureCalls) edited.prependRight(start, '/*#__PURE__*/');

  return { code: edited.toString(), map: () => edited.generateMap({ hires: 'boundary' }) };
}

function surroundings(code: string, use: KeyUse, isTyped?: boolean): [string, string] {
  const label = use.isShorthand ? `${code.slice(use.start, use.end)}:` : '';
  if (!isTyped) return [label, ''];
  const isAttribute = /=\s*$/.test(code.slice(Math.max(0, use.start - 40), use.start));
  return isAttribute ? ['{', ' as any}'] : [`${label}(`, ' as any)'];
}

function isKeyName(name: string): boolean {
  return name !== '' && !name.includes('\0') && Buffer.byteLength(name) <= limits.keyNameBytes;
}
