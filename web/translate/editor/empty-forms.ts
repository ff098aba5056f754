import {
  allElements,
  locateIfParses,
  type MessageSyntax,
  type Problem,
} from '../../../core/message/index.ts';
import { t } from '../../i18n/index.ts';

export const EMPTY_FORM = 'empty-form';

function emptyOthers(text: string | null, syntax: MessageSyntax): { name: string; at: number }[] {
  return allElements(locateIfParses(text ?? '', syntax) ?? []).flatMap((element) => {
    const other = 'options' in element ? element.options.other : undefined;
    if (!('options' in element) || !other?.at || other.value.length > 0) return [];
    return { name: element.value, at: other.at.end - 1 };
  });
}

/**
 * An empty `other` is valid ICU, but in the editor it is a form that is not filled in yet, and
 * the app would show nothing for it. It is taken as meant where one of the `models` has it too.
 */
export function emptyForms(
  text: string,
  models: (string | null)[],
  syntax: MessageSyntax,
): Problem[] {
  const meant = models.flatMap((model) => emptyOthers(model, syntax)).map(({ name }) => name);
  return emptyOthers(text, syntax)
    .filter(({ name }) => !meant.includes(name))
    .map(({ at }) => ({
      code: EMPTY_FORM,
      severity: 'error',
      message: t('This form is needed. It also stands in for any that you leave empty.'),
      start: at,
      end: at,
      line: 1,
      column: 1,
    }));
}
