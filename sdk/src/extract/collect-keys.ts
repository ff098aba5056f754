import { type FileProblem, type ProjectContext, quoted } from '../../../core/formats/index.ts';
import { limits } from '../../../core/limits.ts';
import { checkMessage } from '../../../core/message/index.ts';
import { hasDefault, type Text, textOf } from './default-text.ts';
import type { Location, Mention } from './mention.ts';
import { placeMention, type Surroundings } from './place-mention.ts';

export interface ExtractedKey {
  namespace: string;
  name: string;
  /** The default text, or else one that is made of the name. */
  source: Text;
  hasDefault: boolean;
  description?: string;
  locations: Location[];
  /** Its name or its text cannot be stored. */
  isBroken: boolean;
}

/** A call whose key is only known at run time. */
export interface DynamicKey extends Location {
  namespace: string | null;
  prefix: string;
  suffix: string;
}

export interface Extraction {
  keys: ExtractedKey[];
  dynamic: DynamicKey[];
  problems: FileProblem[];
}

export interface Project extends Surroundings {
  context: ProjectContext;
  /** The format of the file that holds a namespace's source texts. */
  formatOf(namespace: string): string | undefined;
}

interface Group {
  namespace: string;
  name: string;
  mentions: Mention[];
}

/** Joins the mentions of each key, in the order of their first. */
export async function collectKeys(mentions: Mention[], project: Project): Promise<Extraction> {
  const extraction: Extraction = { keys: [], dynamic: [], problems: [] };
  const groups = new Map<string, Group>();

  for (const mention of mentions) {
    const { location } = mention;
    const placed = placeMention(mention, project);
    const { name, namespace = null } = placed;
    if (name === undefined || placed.isSubtree) {
      const { prefix, suffix } =
        placed.name === undefined ? placed : { prefix: `${name}.`, suffix: '' };
      extraction.dynamic.push({ namespace, prefix, suffix, ...location });
    } else if (namespace === null) {
      const message = 'No namespace has this key, and the code does not show which one is meant.';
      const problem = { code: 'unknown-namespace', severity: 'warning', message } as const;
      extraction.problems.push({ ...problem, ...location, key: name });
    } else if (name !== '') {
      const id = JSON.stringify([namespace, name]);
      const group = groups.get(id) ?? { namespace, name, mentions: [] };
      groups.set(id, group);
      group.mentions.push(mention);
    }
  }
  for (const group of groups.values()) {
    extraction.keys.push(await keyOf(group, project, extraction.problems));
  }
  return extraction;
}

async function keyOf(
  { namespace, name, mentions }: Group,
  { context, known, formatOf }: Project,
  problems: FileProblem[],
): Promise<ExtractedKey> {
  const [withDefault, ...others] = mentions.filter(hasDefault);
  const first = withDefault ?? mentions.find(({ i18next }) => i18next?.plural) ?? mentions[0]!;
  const read = (mention: Mention) =>
    textOf(mention, { name, format: formatOf(namespace) }, context);
  const needsText = withDefault !== undefined || !known.get(namespace)?.has(name);
  const source = needsText ? await read(first) : { text: name };
  const about = { key: name, namespace };

  for (const other of others) {
    if ((await read(other)).text === source.text) continue;
    const { file, line } = first.location;
    const message = `${file}:${line} gives this key another default text, which counts: ${quoted(source.text)}.`;
    problems.push({
      code: 'different-defaults',
      severity: 'warning',
      message,
      ...other.location,
      ...about,
    });
  }
  const faults = needsText ? faultsOf(name, source.text, context) : [];
  for (const fault of faults)
    problems.push({ ...fault, severity: 'error', ...first.location, ...about });

  const descriptions = new Set(mentions.flatMap(({ description }) => description || []));
  return {
    namespace,
    name,
    source,
    hasDefault: withDefault !== undefined,
    description: [...descriptions].join('\n') || undefined,
    locations: mentions.map(({ location }) => location),
    isBroken: faults.length > 0,
  };
}

function faultsOf(
  name: string,
  text: string,
  { sourceLocale: locale, syntax = {} }: ProjectContext,
): Pick<FileProblem, 'code' | 'message'>[] {
  if (Buffer.byteLength(name) > limits.keyNameBytes || name.includes('\0')) {
    const message = `A key name may have at most ${limits.keyNameBytes / 1024} kB, and no NUL character.`;
    return [{ code: 'invalid-name', message }];
  }
  return checkMessage({ text, locale, isSource: true }, syntax)
    .filter(({ severity }) => severity === 'error')
    .map(({ code, message }) => ({ code, message }));
}
