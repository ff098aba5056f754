import type { Node } from 'oxc-parser';
import type { ModuleGraph, ModuleSummary, SourceModule } from './module-graph.ts';
import { type Binding, findBinding, type Origin, type Scope } from './scopes.ts';
import { fieldsOf, nameOf, unwrap } from './syntax.ts';
import type { Known, Library, Reading, Site, Value } from './value.ts';

export interface Surroundings {
  library: Library;
  globals: Map<string, Value>;
  graph: ModuleGraph;
}

/** Where an expression stands, and the arguments of the calls that led there. */
export interface Context {
  module: SourceModule;
  scope: Scope;
  calls?: Map<Node, Known[]>;
}

export type Evaluate = (node: Node | undefined, context: Context) => Known;

const GLOBAL_OBJECTS = new Set(['window', 'globalThis', 'self', 'global']);

/** For one question. Ends cycles, and code that would take long to follow. */
const MAX_STEPS = 400;

/** Follows names to their values, through the app's modules. It answers only what is certain. */
export function createEvaluator({ library, globals, graph }: Surroundings): Evaluate {
  const exports = new Map<string, Known>();
  let depth = 0;
  let steps = 0;

  function bounded(work: () => Known): Known {
    if (depth === 0) steps = 0;
    if (++steps > MAX_STEPS) return undefined;
    depth++;
    try {
      return work();
    } finally {
      depth--;
    }
  }

  const evaluate: Evaluate = (node, context) =>
    node && bounded(() => valueOf(unwrap(node), context));

  function valueOf(node: Node, context: Context): Known {
    const inner = (child: Node | null | undefined): Known => evaluate(child ?? undefined, context);
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'string' ? { text: node.value } : undefined;
      case 'TemplateLiteral':
        return joined(templateParts(node, inner));
      case 'BinaryExpression':
        if (node.operator !== '+') return undefined;
        return joined([inner(node.left)?.text, inner(node.right)?.text]);
      case 'Identifier':
      case 'JSXIdentifier':
        return valueOfName(node.name, context);
      case 'MemberExpression':
      case 'JSXMemberExpression': {
        const name = nameOf(node.property, 'computed' in node && node.computed);
        return name === undefined ? undefined : inner(node.object)?.member?.(name);
      }
      case 'CallExpression': {
        const callee = inner(node.callee);
        if (!callee?.call || node.arguments.some(isSpread)) return undefined;
        return callee.call(node.arguments.map(inner));
      }
      case 'ImportExpression':
        return valueOfModule(inner(node.source)?.text, context.module);
      case 'AwaitExpression':
        return inner(node.argument);
      case 'SequenceExpression':
        return inner(node.expressions.at(-1));
      case 'ArrayExpression': {
        if (node.elements.some(isSpread)) return undefined;
        const items = node.elements.map(inner);
        return { items, member: (index) => unlessData(items[Number(index)]) };
      }
      case 'ObjectExpression': {
        const written = (name: string): Known => inner(fieldsOf(node)?.nodes.get(name));
        return { written, member: (name) => unlessData(written(name)) };
      }
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return valueOfFunction(node, context);
      default:
        return undefined;
    }
  }

  function valueOfName(name: string, context: Context): Known {
    const binding = findBinding(name, context.scope);
    if (binding) return valueOfBinding(binding, context);
    if (globals.has(name)) return globals.get(name);
    if (GLOBAL_OBJECTS.has(name)) return { member: (member) => globals.get(member) };
    if (name === 'require') return { call: ([from]) => valueOfModule(from?.text, context.module) };
    const isStore = name.startsWith('$') && context.module.markupStart !== undefined;
    return isStore ? valueOfName(name.slice(1), context)?.store : undefined;
  }

  function valueOfBinding({ origins, isConstant }: Binding, context: Context): Known {
    const value = origins.length === 1 ? valueOfOrigin(origins[0], context) : undefined;
    return isConstant ? value : unlessData(value);
  }

  function valueOfOrigin(origin: Origin | undefined, context: Omit<Context, 'scope'>): Known {
    let value: Known;
    if (origin?.kind === 'expression') {
      value = evaluate(origin.node, { ...context, scope: origin.scope });
    } else if (origin?.kind === 'import') {
      value = valueOfModule(origin.source, context.module);
    } else if (origin) {
      const { owner, index, fallback } = origin;
      const args = context.calls?.get(owner);
      const isLeftOut = args && index >= args.length && fallback;
      value = isLeftOut ? evaluate(fallback.node, { ...context, ...fallback }) : args?.[index];
    }
    return origin?.path.reduce((whole, name) => whole?.member?.(name), value);
  }

  function valueOfModule(specifier: string | undefined, importer: { path: string }): Known {
    if (specifier === undefined) return undefined;
    if (Object.hasOwn(library, specifier)) return library[specifier];
    const module = graph.imported(specifier, importer.path);
    return module && { member: (name) => exported(module, name) };
  }

  function exported(module: ModuleSummary, name: string): Known {
    const id = `${module.path}\0${name}`;
    if (!exports.has(id)) {
      // Set first, so that a cycle ends here.
      exports.set(id, undefined);
      exports.set(id, valueOfExport(module, name));
    }
    return exports.get(id);
  }

  function valueOfExport(module: ModuleSummary, name: string): Known {
    if (module.exportNames.has(name)) {
      const loaded = module.load();
      return valueOfOrigin(loaded.exports.get(name), { module: loaded });
    }
    if (name === 'default') return undefined;
    for (const source of module.reexports) {
      const value = valueOfModule(source, module)?.member?.(name);
      if (value) return value;
    }
    return undefined;
  }

  /** A function with one `return`: a hook of the app's own, or a wrapper around `t`. */
  function valueOfFunction(owner: FunctionNode, context: Context): Known {
    const [result, ...others] = context.module.functionScopes.get(owner)?.returns ?? [];
    if (!result || others.length > 0 || owner.generator) return undefined;
    const inside = { ...context, scope: result.scope };

    return {
      call: (args) =>
        evaluate(result.node, { ...inside, calls: new Map(context.calls).set(owner, args) }),
      readCall(site) {
        let readings: Reading[] = [];
        bounded(() => void (readings = forwarded(owner, unwrap(result.node), inside, site)));
        return readings;
      },
    };
  }

  /** The site's key, where the function hands its first argument to `t` and nowhere else. */
  function forwarded(owner: FunctionNode, call: Node, inside: Context, site: Site): Reading[] {
    const [first] = owner.params;
    const parameter = first?.type === 'RestElement' ? first.argument : first;
    if (call.type !== 'CallExpression' || parameter?.type !== 'Identifier') return [];

    const [passed] = call.arguments;
    const name = passed && unwrap(passed.type === 'SpreadElement' ? passed.argument : passed);
    const isPassedOn = name?.type === 'Identifier' && name.name === parameter.name;
    if (!isPassedOn || isSpread(passed) !== (first !== parameter)) return [];
    if (mentions(inside.module, owner, parameter.name) !== 2) return [];

    const readings = evaluate(call.callee, inside)?.readCall?.(site) ?? [];
    return isSpread(passed) ? readings : readings.map((one) => ({ ...one, values: undefined }));
  }

  return evaluate;
}

type FunctionNode = Extract<Node, { generator: boolean; params: unknown }>;

function isSpread(node: Node | null | undefined): boolean {
  return node?.type === 'SpreadElement';
}

/** A string or list that sits in a variable or an object may be changed by other code. */
function unlessData(value: Known): Known {
  return value?.text === undefined && !value?.items?.every((item) => item?.text)
    ? value
    : undefined;
}

function joined(parts: (string | undefined)[]): Known {
  return parts.includes(undefined) ? undefined : { text: parts.join('') };
}

/** A template string's pieces in order; undefined for one that is not constant. */
export function templateParts(
  { quasis, expressions }: Extract<Node, { type: 'TemplateLiteral' }>,
  evaluate: (node: Node) => Known,
): (string | undefined)[] {
  return quasis.flatMap(({ value }, index) => {
    const next = expressions[index];
    return next ? [value.cooked ?? undefined, evaluate(next)?.text] : [value.cooked ?? undefined];
  });
}

/** How often a word stands in a function's text, which is at least how often it is used. */
function mentions({ code, toSource }: SourceModule, { start, end }: Node, word: string): number {
  const words = code.slice(toSource(start), toSource(end)).split(/[^\p{ID_Continue}$]+/u);
  return words.filter((found) => found === word).length;
}
