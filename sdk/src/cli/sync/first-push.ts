import { checkCatalog, type Config, type LocalCatalog } from '../../config/index.ts';
import type { ImportResult } from '../../service/index.ts';

const MAX_CHANGES = 1000;

/** What a first push would do. The service has no project yet in which to try it. */
export function previewFirstPush(config: Config, catalog: LocalCatalog): ImportResult {
  const named = Object.entries(config.fallbacks ?? {}).flat(2);
  const locales = new Set([...catalog.locales.keys(), ...named]);
  const keysByNamespace = new Map<string, Set<string>>();
  const changes: ImportResult['changes'] = [];
  let added = 0;
  let untranslated = 0;
  for (const [locale, namespaces] of catalog.locales) {
    for (const [namespace, entries] of namespaces) {
      const keys = keysByNamespace.get(namespace) ?? new Set();
      keysByNamespace.set(namespace, keys);
      for (const [name, { entry }] of entries) {
        keys.add(name);
        const sourceIsEmpty = catalog.context.sourceEntry?.(name, namespace)?.text === '';
        if (!entry.text && !(entry.text === '' && sourceIsEmpty)) {
          untranslated++;
        } else if (++added <= MAX_CHANGES) {
          changes.push({
            kind: 'added',
            namespace,
            key: name,
            locale,
            before: null,
            after: entry.text,
          });
        }
      }
    }
  }
  const errors = checkCatalog(catalog).problems.filter(({ severity }) => severity === 'error');
  const broken = new Set(errors.map((at) => JSON.stringify([at.locale, at.namespace, at.key])));
  return {
    id: null,
    dryRun: true,
    created: {
      locales: [...locales].filter((code) => code !== config.sourceLocale),
      namespaces: [...keysByNamespace.keys()],
      keys: [...keysByNamespace.values()].reduce((sum, keys) => sum + keys.size, 0),
    },
    counts: {
      added,
      changed: 0,
      unchanged: 0,
      untranslated,
      removed: 0,
      behind: 0,
      conflicts: 0,
      broken: broken.size,
    },
    files: catalog.files.map(({ path, contents: { format, sections } }) => ({
      path,
      format: format.name,
      locales: [...new Set(sections.map(({ locale }) => locale))],
      namespaces: [...new Set(sections.map(({ namespace }) => namespace))],
      entries: sections.reduce((sum, { entries }) => sum + entries.length, 0),
    })),
    problems: [...catalog.files.flatMap(({ contents }) => contents.problems), ...errors],
    omittedProblems: 0,
    changes,
    omittedChanges: added - changes.length,
  };
}
