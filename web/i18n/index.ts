import { createElement, type ReactNode } from 'react';
import { compileMessages } from '../../sdk/src/compiler/index.ts';
import { I18nProvider, T as Message, type TProps } from '../../sdk/src/react/index.ts';
import { createI18n, type Bundle, type Values } from '../../sdk/src/runtime/index.ts';

const messages: Bundle = Object.create(null);

export const i18n = createI18n({ locale: 'en', messages });

function compile(source: string): string {
  messages[source] ??= compileMessages({ [source]: source })[source]!;
  return source;
}

/** The dashboard's own text. The English sentence, in ICU, is its key. */
export function t(source: string, values?: Values): string {
  return i18n.t(compile(source), values);
}

/** The same for a sentence with tags, which take elements. */
export function T({ id, values }: TProps): ReactNode {
  return createElement(I18nProvider, { i18n }, createElement(Message, { id: compile(id), values }));
}
