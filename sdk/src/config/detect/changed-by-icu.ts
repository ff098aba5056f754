import type { FileProblem } from '../../../../core/formats/index.ts';
import { parseMessage, TYPE, type MessageSyntax } from '../../../../core/message/index.ts';
import type { LocalCatalog } from '../local-catalog.ts';

/** Undefined where a call without values shows the same either way, or the text takes values. */
function describeChange(text: string, syntax: MessageSyntax): string | undefined {
  if (!/['{]/.test(text)) return undefined;
  try {
    const elements = parseMessage(text, syntax);
    if (elements.some(({ type }) => type !== TYPE.literal)) return undefined;
    const shown = elements.map((element) => ('value' in element ? element.value : '')).join('');
    return shown === text ? undefined : `It will show as ${JSON.stringify(shown)}.`;
  } catch {
    return "It is no valid ICU, and will not ship. Quote a brace as '{'.";
  }
}

/** svelte-i18n shows a text unparsed when a call has no values. Here every text is ICU. */
export function changedByIcu({ locales, context }: LocalCatalog): FileProblem[] {
  return [...locales].flatMap(([locale, namespaces]) =>
    [...namespaces.values()]
      .flatMap((entries) => [...entries.values()])
      .flatMap(({ entry: { name, text, line, column }, file }): FileProblem[] => {
        const change = text && describeChange(text, context.syntax ?? {});
        if (!change) return [];
        const message = `svelte-i18n shows this text as it is written. ${change}`;
        const place = { file: file.path, line, column, locale, key: name };
        return [{ code: 'changed-by-icu', severity: 'warning', message, ...place }];
      }),
  );
}
