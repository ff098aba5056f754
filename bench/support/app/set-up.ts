import type { Catalog } from '../catalog.ts';
import type { Component, Message, Outline } from './outline.ts';

/** Contents by path. */
export type Files = Record<string, string>;

/** The parts of the app that differ between libraries, as code. */
export interface SetUp {
  name: string;
  /** What a component imports, without and with a message that has a tag. */
  imports: [plain: string, withTags: string];
  /** The statement that opens a component. */
  hook(component: Component): string;
  /** An expression for a text. `values` are the fields of an object. */
  text(message: Message, values?: string): string;
  /** An element for a text with a `<link>`. */
  linked(message: Message, href: string): string;
  /** An expression for the one of the component's statuses that `item.status` names. */
  status(component: Component): string;
  /** `src/i18n.tsx`. It exports `ready`, `Provider` and, where routes have catalogs, `loadRoute`. */
  module: string;
  hasRouteCatalogs?: boolean;
  /** The locale files, and whatever else it needs. */
  files(catalog: Catalog, outline: Outline): Files;
  vite?: { imports?: string; plugins?: string; alias?: Record<string, string> };
}

export const PROVIDER = 'export const Provider = ({ children }: React.PropsWithChildren) =>';

export function statusName({ folder, name }: Pick<Component, 'folder' | 'name'>): string {
  return `\`${folder}.${name}.status.\${item.status}\``;
}

export function valuesArgument(values?: string): string {
  return values ? `, { ${values} }` : '';
}

/** A JSON file for each locale. */
export function localeFiles(
  catalog: Catalog,
  path: string,
  convert: (texts: Record<string, string>) => object,
): Files {
  return Object.fromEntries(
    [...catalog].map(([locale, texts]) => [
      path.replace('{locale}', locale),
      JSON.stringify(convert(texts)),
    ]),
  );
}

export function messagesOf(components: Component[]): Message[] {
  return components.flatMap(({ messages, statuses }) => [...messages, ...statuses]);
}
