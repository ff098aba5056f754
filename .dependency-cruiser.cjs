const TESTS = '\\.test\\.tsx?$|/testing/';

/** The layout's rules; docs/architecture.md gives the reasons. */
module.exports = {
  forbidden: [
    {
      name: 'no-cycles',
      severity: 'error',
      from: { pathNot: TESTS },
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    {
      name: 'core-imports-nothing-of-ours',
      severity: 'error',
      from: { path: '^core/', pathNot: TESTS },
      to: { path: '^(server|web|sdk)/' },
    },
    {
      name: 'core-does-no-io',
      severity: 'error',
      from: { path: '^core/', pathNot: TESTS },
      to: { dependencyTypes: ['core'], path: '^(node:)?(fs|net|https?|child_process|os)' },
    },
    {
      name: 'clients-know-only-the-api',
      severity: 'error',
      from: { path: '^(web|sdk)/', pathNot: TESTS },
      to: { path: '^server/' },
    },
    {
      name: 'server-knows-no-client',
      severity: 'error',
      from: { path: '^server/', pathNot: TESTS },
      to: { path: '^(web|sdk)/' },
    },
    {
      name: 'features-meet-at-their-index',
      severity: 'error',
      from: { path: '^server/([^/]+)/', pathNot: TESTS },
      to: { path: '^server/[^/]+/', pathNot: '^server/($1/|generated/|[^/]+/index\\.ts$)' },
    },
    {
      name: 'runtime-has-no-dependency',
      severity: 'error',
      from: { path: '^sdk/src/runtime/', pathNot: TESTS },
      to: { pathNot: '^(sdk/src/runtime|core/wire)/', dependencyTypesNot: ['type-only'] },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules|/dist/' },
    exclude: { path: '/generated/|/fixtures/' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: 'specify',
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
