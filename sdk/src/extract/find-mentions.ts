import type { Node } from 'oxc-parser';
import { type FileProblem, placeFinder } from '../../../core/formats/problems.ts';
import { createEvaluator, type Evaluate } from '../sources/evaluate.ts';
import { keyBranches } from '../sources/key-use.ts';
import { defaultTranslator, localoomLibrary, svelteStores } from '../sources/localoom-library.ts';
import {
  createModuleCache,
  createModuleGraph,
  type Resolve,
  type SourceModule,
} from '../sources/module-graph.ts';
import type { Candidate } from '../sources/scopes.ts';
import type { Library } from '../sources/value.ts';
import { commentFinder } from './comments.ts';
import { type Guess, guesserFor } from './guess-by-name.ts';
import { i18nextLibrary } from './i18next.ts';
import { withDecodedProps } from './jsx-text.ts';
import type { ElementSite, LibraryReading, Mention } from './mention.ts';
import { reactIntlLibrary } from './react-intl.ts';

export interface SourceFile {
  path: string;
  /** The path to show people. */
  file: string;
  code: string;
}

type MentionFinder = (source: SourceFile) => Promise<{ mentions: Mention[]; error?: FileProblem }>;

const library: Library = {
  ...localoomLibrary,
  ...reactIntlLibrary,
  ...i18nextLibrary,
  'svelte-i18n': svelteStores,
  'svelte-intl-precompile': svelteStores,
};

/** Where the plugin's finder takes only what is safe to rewrite, this one also goes by convention. */
export function createMentionFinder(globalNames: string[], resolve?: Resolve): MentionFinder {
  const cache = createModuleCache();
  const globals = new Map(globalNames.map((name) => [name, defaultTranslator]));

  return async ({ path, file, code }) => {
    const module = cache.parse(path, code);
    const placeOf = placeFinder(code);
    if (module.error) {
      const { message, offset } = module.error;
      const problem = { code: 'syntax', severity: 'error', message, file } as const;
      return { mentions: [], error: { ...problem, ...placeOf(offset) } };
    }
    const guess = guesserFor(code, globalNames);
    const commentAt = commentFinder(code);

    function mentionsAt(candidate: Candidate, evaluate: Evaluate): Mention[] {
      const site = siteOf(candidate, module, evaluate);
      const comment = commentAt(placeOf(module.toSource(candidate.node.start)).line);
      return readingsAt(candidate, site, guess).flatMap(({ key, description, ...reading }) =>
        keyBranches(key, site.evaluate).map(([{ start }, shape]) => ({
          ...reading,
          ...shape,
          description: description ?? comment,
          location: { file, ...placeOf(module.toSource(start)) },
        })),
      );
    }

    const graph = createModuleGraph(cache, resolve);
    for (;;) {
      const evaluate = createEvaluator({ library, globals, graph });
      const mentions = module.candidates.flatMap((candidate) => mentionsAt(candidate, evaluate));
      if (!(await graph.resolvePending())) return { mentions };
    }
  };
}

function siteOf(
  { node, scope, parent }: Candidate,
  module: SourceModule,
  evaluateIn: Evaluate,
): ElementSite {
  const evaluate = (expression?: Node) => evaluateIn(expression, { module, scope });
  if (node.type === 'CallExpression') return { args: node.arguments, evaluate };
  return {
    args: node.type === 'JSXOpeningElement' ? [withDecodedProps(node)] : [],
    children: parent?.type === 'JSXElement' ? parent.children : [],
    evaluate,
  };
}

function readingsAt({ node, scope }: Candidate, site: ElementSite, guess: Guess): LibraryReading[] {
  if (node.type !== 'CallExpression' && node.type !== 'JSXOpeningElement') return [];
  const [target, read] =
    node.type === 'CallExpression'
      ? ([node.callee, 'readCall'] as const)
      : ([node.name, 'readElement'] as const);
  const value = site.evaluate(target);
  const readings = value?.[read]?.(site) ?? [];
  return readings.length > 0 ? readings : (guess(target, value, scope)?.[read]?.(site) ?? []);
}
