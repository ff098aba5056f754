/** The shape of the generated app: which routes show which components, and their keys. */
import { type Catalog, generateCatalog, seededRandom, USUAL_KEYS, vocabulary } from '../catalog.ts';

export interface Message {
  name: string;
  /** The English text. */
  source: string;
  /** Its place in the generated catalog. */
  index: number;
}

export interface Component {
  name: string;
  /** `shell`, a route, or a feature that several routes show. */
  folder: string;
  messages: Message[];
  /** Keys with a common prefix, of which the component picks one at run time. */
  statuses: Message[];
}

export interface Route {
  name: string;
  own: Component[];
  shared: Component[];
}

export interface Outline {
  shell: Component[];
  routes: Route[];
  components: Component[];
  /** In the order of the components. */
  messages: Message[];
}

export const STATUSES = ['new', 'open', 'paid', 'closed'];

const ROUTES = 100;
const SHELL_KEYS = 150;
/** A route shows two features, and each feature is on ten routes. */
const ROUTES_PER_FEATURE = 5;
const FEATURE_KEYS = 30;

export function outlineApp(scale: number): Outline {
  const random = seededRandom(3);
  const word = vocabulary(seededRandom(4));
  const routeCount = Math.max(ROUTES_PER_FEATURE * 2, Math.round(ROUTES * scale));
  const keyCount = (USUAL_KEYS * routeCount) / ROUTES;
  const sources = Object.values(generateCatalog(keyCount, ['en']).get('en')!);
  const unused = sources.map((source, index) => ({ source, index }));
  const messages: Message[] = [];
  const taken = new Set<string>();

  function unique(create: () => string): string {
    let name = create();
    while (taken.has(name)) name = create();
    taken.add(name);
    return name;
  }

  function addMessage(name: string): Message {
    const isLabel = name.includes('.status.');
    const at = isLabel ? unused.findLastIndex(({ source }) => !/[{<]/.test(source)) : -1;
    const message = { name, ...unused.splice(at, 1)[0]! };
    messages.push(message);
    return message;
  }

  function componentsOf(folder: string, keys: number): Component[] {
    const components: Component[] = [];
    for (let left = keys; left > 0;) {
      const name = unique(() => `${word()}_${word()}`);
      const size = Math.min(left, 2 + Math.floor(random() * 13));
      const hasStatuses = size > STATUSES.length && random() < 0.1;
      const statuses = hasStatuses ? STATUSES.map((one) => `status.${one}`) : [];
      const ends = new Set<string>();
      while (ends.size < size - statuses.length) {
        ends.add(random() < 0.6 ? word() : `${word()}_${word()}`);
      }
      const add = (end: string): Message => addMessage(`${folder}.${name}.${end}`);
      components.push({ name, folder, statuses: statuses.map(add), messages: [...ends].map(add) });
      left -= size;
    }
    return components;
  }

  const shell = componentsOf('shell', SHELL_KEYS);
  const features = Array.from({ length: Math.floor(routeCount / ROUTES_PER_FEATURE) }, () =>
    componentsOf(unique(word), FEATURE_KEYS),
  );

  // The largest route has four times the keys of the smallest.
  const weights = Array.from({ length: routeCount }, () => 1 + 3 * random());
  const routes = weights.map((weight, index): Route => {
    const name = unique(word);
    const share = weight / weights.slice(index).reduce((sum, next) => sum + next);
    const first = index % features.length;
    const second = (first + 1 + Math.floor(random() * (features.length - 1))) % features.length;
    return {
      name,
      own: componentsOf(name, Math.round((keyCount - messages.length) * share)),
      shared: [...features[first]!, ...features[second]!],
    };
  });

  const components = [...shell, ...features.flat(), ...routes.flatMap(({ own }) => own)];
  return { shell, routes, components, messages };
}

/** The app's texts. English comes first in `locales`. */
export function catalogOf({ messages }: Outline, locales: string[]): Catalog {
  const generated = [...generateCatalog(messages.length, locales)];
  return new Map(
    generated.map(([locale, texts]) => {
      const inOrder = Object.values(texts);
      const named = messages.map(({ name, index }) => [name, inOrder[index]]);
      return [locale, Object.fromEntries(named)];
    }),
  );
}
