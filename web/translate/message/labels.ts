import { examplesOf, type Chip, type Choice } from '../../../core/message/parts/index.ts';
import { t } from '../../i18n/index.ts';

export function chipLabel({ kind, name, format }: Chip): string {
  if (kind === 'count') return `# ${name}`;
  if (kind === 'choice') return format ? `${name}… ${format}` : `${name}…`;
  if (kind === 'close') return `/${name}`;
  return format && format !== 'number' ? `${name} · ${format}` : name;
}

/** When a form is shown: for a plural, its example numbers. */
export function formLabel(choice: Choice, selector: string, locale: string): string {
  if (choice.type === 'select') return selector === 'other' ? t('Any other') : selector;
  if (selector.startsWith('=')) return t('Exactly {number}', { number: selector.slice(1) });
  const examples = examplesOf(choice, locale);
  const label = examples.find(({ category }) => category === selector)?.label;
  if (label === undefined) return t('Never shown');
  return examples.length === 1 || choice.forms.length === 1 ? t('Any number') : label;
}
