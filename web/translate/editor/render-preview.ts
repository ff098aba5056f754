import { createElement, Fragment, type ReactNode } from 'react';
import { compileMessage } from '../../../core/compile/index.ts';
import {
  allElements,
  argumentsOf,
  PIPE,
  type ArgumentKind,
  type MessageElement,
} from '../../../core/message/index.ts';
import { builtInFormatters } from '../../../sdk/src/formatters/index.ts';
import { createI18n } from '../../../sdk/src/runtime/index.ts';

export function exampleValue(name: string, kind: ArgumentKind): string {
  if (kind === 'date') return `${new Date().toISOString().slice(0, 10)}T14:30`;
  if (kind === 'list') return 'A, B, C';
  if (kind === 'select') return 'other';
  return kind === 'number' || /count|number|total|^n$/i.test(name) ? '3' : name;
}

function toValue(typed: string, kind: ArgumentKind): unknown {
  if (kind === 'date') return new Date(typed);
  if (kind === 'list') return typed.split(',').map((item) => item.trim());
  const isNumeric = kind === 'any' && typed !== '' && !Number.isNaN(Number(typed));
  return kind === 'number' || isNumeric ? Number(typed) : typed;
}

/** A tag's look is the app's affair, so any tag is a span, and none can carry an attribute. */
function renderTag(name: unknown, children: unknown[]): ReactNode {
  return createElement('span', { 'data-tag': name }, ...(children as ReactNode[]));
}

/** A message as the SDK renders it. A formatter of the app's own passes its value on. */
export function renderPreview(
  ast: MessageElement[],
  locale: string,
  typedValue: (name: string, kind: ArgumentKind) => string,
): ReactNode {
  const values = [...argumentsOf(ast)].map(([name, kind]) => [
    name,
    kind === 'tag' ? name : toValue(typedValue(name, kind), kind),
  ]);
  const standIns = allElements(ast)
    .flatMap((element) => (element.type === PIPE ? element.formatters : []))
    .map(({ name }) => [name, (value: unknown) => value]);
  const i18n = createI18n({
    locale,
    messages: { preview: compileMessage(ast) },
    formatters: { ...Object.fromEntries(standIns), ...builtInFormatters },
    // The app names its currency. This is the code for none in particular.
    formats: { number: { currency: { currency: 'XXX' } } },
    root: null,
    onError: () => undefined,
  });
  const parts = i18n.rich('preview', Object.fromEntries(values), renderTag);
  return createElement(
    Fragment,
    null,
    ...parts.map((part) =>
      part instanceof Date || Array.isArray(part) ? String(part) : (part as ReactNode),
    ),
  );
}
