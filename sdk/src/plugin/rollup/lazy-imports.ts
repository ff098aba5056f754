import { posix } from 'node:path';
import { parseSync } from 'oxc-parser';
import type { Edit } from '../markers.ts';
import { literal } from '../page-code.ts';

/** The last argument of Vite's preload helper. */
const VITE_DEPENDENCIES = /__VITE_PRELOAD__\w*/;

/** Members of the loader. A module must not run before its messages, but may download beside them. */
export const IMPORT_MEMBERS = {
  load: 'load:async(k,run)=>(await p.push([k]),run())',
  start: 'start:(k,value)=>(p.push([k]),value)',
  preload:
    'preload(k,run,base,files){if(globalThis.document)for(const file of files)' +
    'document.head.append(Object.assign(document.createElement("link"),' +
    '{rel:"modulepreload",href:new URL(file,base),nonce:document.querySelector("script[nonce]")?.nonce||""}));' +
    'return p.load(k,run)}',
};

export interface LazyTarget {
  route: string;
  /** The files to download, as URLs from the importing file. */
  files: string[];
}

export interface Importer {
  fileName: string;
  page: string;
  /** Whether Vite's helper preloads the files. */
  isPreloaded: boolean;
  /** Undefined for a file that brings no messages. */
  targetOf(fileName: string): LazyTarget | undefined;
}

/** Only the bundler writes a hash's placeholder, so a match is no text and no comment. */
const HASHED_IMPORT = /\bimport\((["'][^"'\n]*!~\{[\w$]+\}~[^"'\n]*["'])\)/g;
const LITERAL_IMPORT = /\bimport\s*\((?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*\n)*["'`]/g;

/** An entry holds whole libraries, so it is parsed only if it has an import of another form. */
function importsIn(code: string): { start: number; end: number; request: string }[] {
  const hashed = [...code.matchAll(HASHED_IMPORT)];
  if (hashed.length === code.match(LITERAL_IMPORT)?.length) {
    return hashed.map(({ 0: call, 1: request = '', index: start }) => ({
      start,
      end: start + call.length,
      request,
    }));
  }
  const { dynamicImports } = parseSync('chunk.js', code, { sourceType: 'module' }).module;
  return dynamicImports.map(({ start, end, moduleRequest }) => ({
    start,
    end,
    request: code.slice(moduleRequest.start, moduleRequest.end),
  }));
}

/** Makes each `import()` wait for its route's messages. */
export function lazyImportEdits(code: string, importer: Importer): Edit[] {
  const { fileName, page, isPreloaded, targetOf } = importer;
  const imports = importsIn(code);
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

  return imports.flatMap(({ start, end, request }, index) => {
    const path = /^(["'`])(\.[^"'`]*)\1$/.exec(request);
    const target = path && targetOf(posix.join(posix.dirname(fileName), path[2]!));
    if (!target) return [];

    const key = literal(target.route);
    const following = code.slice(end, imports[index + 1]?.start);
    const dependencies = isPreloaded && VITE_DEPENDENCIES.exec(following);
    if (!dependencies) {
      const preloads = `,import.meta.url,${literal(target.files)})`;
      return [insert(start, `${page}.preload(${key},()=>`), insert(end, preloads)];
    }
    // The helper waits for style sheets before it imports, so the messages start outside it.
    return [
      insert(start, `${page}.load(${key},()=>`),
      insert(end, ')'),
      insert(end + dependencies.index, `${page}.start(${key},`),
      insert(end + dependencies.index + dependencies[0].length, ')'),
    ];
  });
}
