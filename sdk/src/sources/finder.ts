import type { Node } from 'oxc-parser';
import { placeFinder } from '../../../core/formats/problems.ts';
import { createEvaluator, type Evaluate } from './evaluate.ts';
import { keyBranches, type KeyUse } from './key-use.ts';
import { defaultTranslator, localoomLibrary } from './localoom-library.ts';
import {
  createModuleCache,
  createModuleGraph,
  type Resolve,
  type SourceModule,
} from './module-graph.ts';
import type { Candidate } from './scopes.ts';
import { fieldsOf, nameOf, unwrap } from './syntax.ts';
import type { Library, Reading, Site } from './value.ts';

export interface FinderOptions {
  /** Global functions that are a plain `t`, such as `__t`. */
  globals?: string[];
  /** Call styles besides Localoom's own. */
  libraries?: Library[];
}

export interface FoundKeys {
  uses: KeyUse[];
  /** The app's other files that the result depends on. */
  dependencies: string[];
  /** Why the file could not be read. It then has no uses. */
  error?: { message: string; line: number; column: number };
}

/** Without `resolve`, a `t` that comes from another module of the app is not recognised. */
export type Finder = (path: string, code: string, resolve?: Resolve) => Promise<FoundKeys>;

/** What JSX compiles to. */
const ELEMENT_FACTORY = /^_*(?:jsxs?|jsxDEV|createElement)\d*$/;

export function createFinder({ globals = [], libraries = [] }: FinderOptions = {}): Finder {
  const cache = createModuleCache();
  const known = {
    library: Object.assign({}, ...libraries, localoomLibrary) as Library,
    globals: new Map(globals.map((name) => [name, defaultTranslator])),
  };
  const signs = ['import', 'require', ...globals];

  return async (path, code, resolve) => {
    if (!signs.some((sign) => code.includes(sign))) return { uses: [], dependencies: [] };
    const module = cache.parse(path, code);
    const placeOf = placeFinder(code);
    if (module.error) {
      const { message, offset } = module.error;
      return { uses: [], dependencies: [], error: { message, ...placeOf(offset) } };
    }

    const graph = createModuleGraph(cache, resolve);
    const candidates =
      libraries.length > 0 ? module.candidates : module.candidates.filter(mayBeOurs);
    let uses: Unplaced[];
    // Each pass may meet imports that have yet to be resolved.
    do {
      const evaluate = createEvaluator({ ...known, graph });
      uses = candidates.flatMap((candidate) => usesAt(candidate, module, evaluate));
    } while (await graph.resolvePending());

    return {
      uses: uses.map((use) => Object.assign(use, placeOf(use.start)) as KeyUse),
      dependencies: [...graph.files].filter((file) => file !== path),
    };
  };
}

type Unplaced = Omit<KeyUse, 'line' | 'column'>;

/** Spares reading the file of every component that is used: `<T>` names its key in `id`. */
function mayBeOurs({ node }: Candidate): boolean {
  return node.type !== 'JSXOpeningElement' || !!fieldsOf(node)?.nodes.has('id');
}

function usesAt(candidate: Candidate, module: SourceModule, evaluateIn: Evaluate): Unplaced[] {
  const { node, scope, standsAlone } = candidate;
  const { toSource, shorthands, markupStart = Infinity } = module;
  const evaluate: Site['evaluate'] = (expression) => evaluateIn(expression, { module, scope });
  const canBePure = standsAlone && node.type === 'CallExpression' && node.start < markupStart;

  const uses: Unplaced[] = [];
  for (const { key, ...reading } of readingsAt(node, evaluate)) {
    if (isEncodedAttribute(node, key)) continue;
    for (const [{ start, end }, shape] of keyBranches(key, evaluate)) {
      const place = {
        start: toSource(start),
        end: toSource(end),
        isShorthand: shorthands.has(start),
        callStart: canBePure && isDirect(node, evaluate) ? toSource(node.start) : undefined,
      };
      // Spreading and then adding fields is many times slower in V8.
      uses.push(Object.assign(place, reading, shape));
    }
  }
  return uses;
}

function readingsAt(node: Node, evaluate: Site['evaluate']): Reading[] {
  if (node.type === 'JSXOpeningElement') {
    return evaluate(node.name)?.readElement?.({ args: [node], evaluate }) ?? [];
  }
  if (node.type !== 'CallExpression') return [];

  const callee = unwrap(node.callee);
  const name = nameOf(callee.type === 'MemberExpression' ? callee.property : callee);
  if (name && ELEMENT_FACTORY.test(name)) {
    const [component, ...args] = node.arguments;
    return evaluate(component)?.readElement?.({ args, evaluate }) ?? [];
  }
  return evaluate(callee)?.readCall?.({ args: node.arguments, evaluate }) ?? [];
}

/** A function of the app's own, which has a `call`, may do more than translate. */
function isDirect(node: Node, evaluate: Site['evaluate']): boolean {
  return node.type === 'CallExpression' && !evaluate(node.callee)?.call;
}

/** JSX compilers decode entities and join lines in `id="…"`, each in its own way. */
function isEncodedAttribute(site: Node, key: Node): boolean {
  const isAttribute = site.type === 'JSXOpeningElement' && key.type === 'Literal';
  return isAttribute && /&#?\w+;|\n/.test(key.raw ?? '');
}
