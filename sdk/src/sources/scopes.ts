import { type Node, type Program, visitorKeys } from 'oxc-parser';
import { nameOf, unwrap } from './syntax.ts';

export interface Scope {
  parent?: Scope;
  bindings: Map<string, Binding>;
  /** Set on the scope of a function, and of the module. */
  returns?: Placed[];
}

export interface Placed {
  node: Node;
  scope: Scope;
}

/** Where a name gets its value from. `path` leads into that value, for a destructured name. */
export type Origin = { path: string[] } & (
  | ({ kind: 'expression' } & Placed)
  | { kind: 'import'; source: string }
  | { kind: 'parameter'; owner: Node; index: number; fallback?: Placed }
);

export interface Binding {
  /** One for each place that sets it; undefined where nothing is known of the value. */
  origins: (Origin | undefined)[];
  isConstant: boolean;
}

export interface Candidate extends Placed {
  parent?: Node;
  /** Whether a comment before the call would be read as being about this call alone. */
  standsAlone: boolean;
}

/** What one walk learns about a module. */
export interface Outline {
  /** Calls with arguments, and elements of components. */
  candidates: Candidate[];
  exports: Map<string, Origin>;
  /** The modules behind `export *`. */
  reexports: string[];
  functionScopes: Map<Node, Scope>;
  /** The offsets of values that are also their property's name, as in `{ id }`. */
  shorthands: Set<number>;
}

export function findBinding(name: string, scope: Scope | undefined): Binding | undefined {
  for (; scope; scope = scope.parent) {
    const binding = scope.bindings.get(name);
    if (binding) return binding;
  }
  return undefined;
}

const BLOCKS = new Set([
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'CatchClause',
  'ClassExpression',
]);

const VALUE_HOLDERS = new Set([
  'VariableDeclarator',
  'Property',
  'ArrayExpression',
  'TemplateLiteral',
  'ExportDefaultDeclaration',
  'JSXExpressionContainer',
]);

export function outlineOf(program: Program): Outline {
  const outline: Outline = {
    candidates: [],
    exports: new Map(),
    reexports: [],
    functionScopes: new Map(),
    shorthands: new Set(),
  };
  const assignments: { name: string; scope: Scope; origin?: Origin }[] = [];
  // A stack of its own, since generated code can nest deeper than calls may.
  const open: [Node, Scope, Node?][] = [[program, { bindings: new Map(), returns: [] }]];

  for (let next; (next = open.pop());) {
    const [node, outer, parent] = next;
    const scope = enter(node, outer, outline);
    declare(node, scope, parent);
    noteExports(node, scope, outline);

    if (node.type === 'AssignmentExpression') {
      const origin = node.operator === '+=' ? undefined : expression(node.right, scope);
      eachName(node.left, origin, (name, origin) => assignments.push({ name, scope, origin }));
    } else if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') {
      eachName(node.left, undefined, (name) => assignments.push({ name, scope }));
    } else if (node.type === 'ReturnStatement') {
      functionScope(scope).returns!.push({ node: node.argument ?? node, scope });
    } else if (node.type === 'Property' && node.shorthand) {
      outline.shorthands.add(node.value.start);
    } else if (isCandidate(node)) {
      outline.candidates.push({
        node,
        scope,
        parent,
        standsAlone: VALUE_HOLDERS.has(parent!.type),
      });
    }

    for (const key of visitorKeys[node.type] ?? []) {
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      if (Array.isArray(child)) {
        for (const item of child) if (item && !isLeaf(item)) open.push([item, scope, node]);
      } else if (child && !isLeaf(child)) {
        open.push([child, scope, node]);
      }
    }
  }

  for (const { name, scope, origin } of assignments) findBinding(name, scope)?.origins.push(origin);
  outline.candidates.sort((a, b) => a.node.start - b.node.start);
  return outline;
}

/** Most nodes of a tree: nothing in them calls, declares or exports. */
function isLeaf(node: Node): boolean {
  switch (node.type) {
    case 'Identifier':
      return !node.decorators?.length;
    case 'JSXAttribute':
      return !node.value || node.value.type === 'Literal';
    case 'Literal':
    case 'TemplateElement':
    case 'JSXIdentifier':
    case 'JSXText':
    case 'JSXClosingElement':
    case 'ImportSpecifier':
    case 'TSTypeAnnotation':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return true;
    default:
      return false;
  }
}

function isCandidate(node: Node): boolean {
  if (node.type === 'CallExpression') return node.arguments.length > 0;
  if (node.type !== 'JSXOpeningElement') return false;
  // i18next's element may have its key as its content.
  if (node.attributes.length === 0) return nameOf(node.name) === 'Trans';
  return node.name.type !== 'JSXIdentifier' || !/^[a-z]/.test(node.name.name);
}

function expression(node: Node, scope: Scope): Origin {
  return { kind: 'expression', node, scope, path: [] };
}

function functionScope(scope: Scope): Scope {
  return scope.returns ? scope : functionScope(scope.parent!);
}

function bind(scope: Scope, name: string, origins: Binding['origins'], isConstant = false): void {
  const earlier = scope.bindings.get(name);
  if (earlier) earlier.origins.push(...origins);
  else scope.bindings.set(name, { origins, isConstant });
}

/** The scope of a node's children. */
function enter(node: Node, parent: Scope, { functionScopes }: Outline): Scope {
  if (BLOCKS.has(node.type)) return { parent, bindings: new Map() };
  const isFunction =
    node.type === 'FunctionDeclaration' ||
    node.type === 'FunctionExpression' ||
    node.type === 'ArrowFunctionExpression';
  if (!isFunction) return parent;

  const scope: Scope = { parent, bindings: new Map(), returns: [] };
  functionScopes.set(node, scope);
  if (node.body && node.body.type !== 'BlockStatement') {
    scope.returns!.push({ node: node.body, scope });
  }
  if (node.id) {
    const home = node.type === 'FunctionDeclaration' ? parent : scope;
    bind(home, node.id.name, [expression(node, parent)]);
  }
  for (const [index, parameter] of node.params.entries()) {
    const hasDefault = parameter.type === 'AssignmentPattern';
    const fallback = hasDefault ? { node: parameter.right, scope } : undefined;
    const origin: Origin = { kind: 'parameter', owner: node, index, fallback, path: [] };
    eachName(hasDefault ? parameter.left : parameter, origin, (name, from) =>
      bind(scope, name, [from], true),
    );
  }
  return scope;
}

function declare(node: Node, scope: Scope, parent?: Node): void {
  switch (node.type) {
    case 'VariableDeclaration': {
      // `declare const __t` describes a global, and does not shadow it.
      if (node.declare) return;
      const home = node.kind === 'var' ? functionScope(scope) : scope;
      const isLoopVariable = parent?.type === 'ForInStatement' || parent?.type === 'ForOfStatement';
      for (const { id, init } of node.declarations) {
        eachName(id, init ? expression(init, scope) : undefined, (name, origin) =>
          bind(home, name, init || isLoopVariable ? [origin] : [], node.kind === 'const'),
        );
      }
      return;
    }
    case 'ImportDeclaration':
      for (const specifier of node.specifiers) {
        const path =
          specifier.type === 'ImportSpecifier'
            ? [nameOf(specifier.imported)!]
            : specifier.type === 'ImportDefaultSpecifier'
              ? ['default']
              : [];
        const origin: Origin = { kind: 'import', source: node.source.value, path };
        bind(scope, specifier.local.name, [origin], true);
      }
      return;
    case 'CatchClause':
      if (node.param) eachName(node.param, undefined, (name) => bind(scope, name, [undefined]));
      return;
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'TSEnumDeclaration':
    case 'TSImportEqualsDeclaration':
      if (node.id) bind(scope, node.id.name, [undefined]);
  }
}

function noteExports(node: Node, scope: Scope, { exports, reexports }: Outline): void {
  if (scope.parent) return;
  const local = (name: string): Origin => expression({ type: 'Identifier', name } as Node, scope);

  if (node.type === 'ExportDefaultDeclaration') {
    exports.set('default', expression(node.declaration, scope));
  } else if (node.type === 'ExportAllDeclaration') {
    const source = node.source.value;
    if (node.exported) exports.set(nameOf(node.exported)!, { kind: 'import', source, path: [] });
    else reexports.push(source);
  } else if (node.type === 'ExportNamedDeclaration') {
    const { declaration, source, specifiers } = node;
    for (const specifier of specifiers) {
      const name = nameOf(specifier.local)!;
      exports.set(
        nameOf(specifier.exported)!,
        source ? { kind: 'import', source: source.value, path: [name] } : local(name),
      );
    }
    const declared =
      declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
    for (const one of declared) {
      if (one?.id) eachName(one.id, undefined, (name) => exports.set(name, local(name)));
    }
  }
}

/** Calls back for each name in a pattern, with the part of `origin` that it takes. */
function eachName(
  wrapped: Node,
  origin: Origin | undefined,
  found: (name: string, origin?: Origin) => void,
): void {
  const pattern = unwrap(wrapped);
  const into = (name?: string): Origin | undefined =>
    origin && name !== undefined ? { ...origin, path: [...origin.path, name] } : undefined;

  switch (pattern.type) {
    case 'Identifier':
      return found(pattern.name, origin);
    case 'ObjectPattern':
      for (const field of pattern.properties) {
        if (field.type === 'RestElement') eachName(field, undefined, found);
        else eachName(field.value, into(nameOf(field.key, field.computed)), found);
      }
      return;
    case 'ArrayPattern':
      pattern.elements.forEach((item, index) => item && eachName(item, into(`${index}`), found));
      return;
    case 'AssignmentPattern':
      return eachName(pattern.left, origin, found);
    case 'RestElement':
      return eachName(pattern.argument, undefined, found);
    case 'TSParameterProperty':
      return eachName(pattern.parameter, undefined, found);
  }
}
