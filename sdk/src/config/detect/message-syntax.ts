import {
  allElements,
  type MessageSyntax,
  parseIfSound,
  TYPE,
} from '../../../../core/message/index.ts';
import type { LocalCatalog, LocalEntry } from '../local-catalog.ts';

/** Other formats keep what ICU rejects, such as `<a href>`, as plain text. */
const FORMATS_WITH_EXTENSIONS = ['json', 'leptos', 'voerka', 'csv', 'xlsx'];

/** Whether a source text is sound only with formatter pipes or tag attributes. */
export function needsExtensions(catalog: LocalCatalog): boolean {
  return sourceEntries(catalog)
    .filter(({ file }) => FORMATS_WITH_EXTENSIONS.includes(file.contents.format.name))
    .some(
      (local) =>
        !parse(catalog, local, { extensions: false }) &&
        parse(catalog, local, { extensions: true }),
    );
}

/** Whether the source texts have more markup that is no ICU, such as `<0>` and `<br>`, than tags. */
export function needsTextMarkup(catalog: LocalCatalog): boolean {
  let surplus = 0;
  for (const local of sourceEntries(catalog).filter(({ entry }) => entry.text?.includes('<'))) {
    const elements = parse(catalog, local, { markup: 'tags' });
    if (!elements && parse(catalog, local, { markup: 'text' })) surplus++;
    if (elements && allElements(elements).some(({ type }) => type === TYPE.tag)) surplus--;
  }
  return surplus > 0;
}

function sourceEntries({ locales, context }: LocalCatalog): LocalEntry[] {
  const namespaces = [...(locales.get(context.sourceLocale)?.values() ?? [])];
  return namespaces.flatMap((entries) => [...entries.values()]);
}

function parse({ context }: LocalCatalog, { entry }: LocalEntry, syntax: MessageSyntax) {
  const message = { text: entry.text ?? '', locale: context.sourceLocale, isSource: true };
  return parseIfSound(message, { ...context.syntax, ...syntax });
}
