import { compileMessage } from '../../../core/compile/index.ts';
import { toKeyNumber } from '../../../core/ids/compact-id.ts';
import { argumentsOf, parseIfSound } from '../../../core/message/index.ts';
import type { BuildRegistration, LocalKey } from '../../../core/wire/build.ts';
import { messageSettings } from '../../catalog/index.ts';
import { ApiError, type Project, type Tx } from '../../platform/index.ts';
import { withPassed } from '../content/renderable.ts';
import { compiledSourceOf, type Entries, type ShippedKey } from '../content/shipped.ts';
import { catalogKeys } from '../publish/catalog-keys.ts';
import type { ChunkKey } from './chunk.ts';
import { bindLocalKeys } from './local-keys.ts';

/** Each key of a build by its ID, with what the build's code is known to supply. */
export async function chunkKeys(
  tx: Tx,
  project: Project,
  build: BuildRegistration,
  released: Entries<ShippedKey>,
): Promise<Map<string, ChunkKey>> {
  const localKeys = new Map(Object.entries(build.localKeys ?? {}));
  const ids = new Set(Object.values(build.chunks).flatMap((chunk) => chunk.ids));
  const unreleased = [...ids]
    .flatMap((id) => toKeyNumber(id) ?? [])
    .filter((number) => !released.has(number));
  const inCatalog = await catalogKeys(tx, project, unreleased);
  const passed = passedValues(build);

  function describe(id: string, place: string): ChunkKey {
    const local = localKeys.get(id);
    if (local) return describeLocal(project, id, local);

    const number = toKeyNumber(id) ?? 0;
    const key = released.get(number) ?? inCatalog.get(number)?.shipped;
    if (key) return { id, number, supplied: key.supplied, source: compiledSourceOf(key) };
    const detail = `The chunk "${place}" uses the ID "${id}", which no key of this project has.`;
    throw new ApiError(422, 'unknown-key', detail);
  }

  const keys = new Map<string, ChunkKey>();
  for (const [name, chunk] of Object.entries(build.chunks)) {
    for (const id of chunk.ids) {
      if (keys.has(id)) continue;
      const key = describe(id, name);
      keys.set(id, { ...key, supplied: withPassed(key.supplied, passed.get(id)) });
    }
  }
  await bindLocalKeys(tx, project.id, [...keys.values()]);
  return keys;
}

function describeLocal(project: Project, id: string, local: LocalKey): ChunkKey {
  const { namespace, name, source: text } = local;
  const locale = project.sourceLocale;
  const ast =
    text === undefined
      ? undefined
      : parseIfSound({ text, locale, isSource: true }, messageSettings(project));
  return {
    id,
    local: { namespace, name },
    supplied: ast && [...argumentsOf(ast)],
    source: ast && compileMessage(ast, { pluralLocale: locale }),
  };
}

/** By ID: the values that every call passes. A key with a call that hides its values has none. */
export function passedValues({ callSites = [] }: BuildRegistration): Map<string, string[]> {
  const passed = new Map<string, string[]>();
  const hidden = new Set<string>();
  for (const { id, values } of callSites) {
    if (values)
      passed.set(
        id,
        (passed.get(id) ?? values).filter((name) => values.includes(name)),
      );
    else hidden.add(id);
  }
  for (const id of hidden) passed.delete(id);
  return passed;
}
