import type { Node } from 'oxc-parser';
import { translator } from '../sources/localoom-library.ts';
import { findBinding, type Scope } from '../sources/scopes.ts';
import { nameOf, unwrap } from '../sources/syntax.ts';
import type { Known, Value } from '../sources/value.ts';
import { i18nextTranslator } from './i18next.ts';
import { writtenFields } from './mention.ts';
import { reactIntlNames } from './react-intl.ts';

/** What a callee or component is taken for, when following it has led to no library. */
export type Guess = (target: Node, value: Known, scope: Scope) => Known;

const IMPORTS_I18NEXT = /from\s*["'](?:react-|next-)?i18next["']/;
const WITH_TRANSLATION = /\bwithTranslation\(\s*(?:\)|\[?\s*["']([^"']+)["'])/;

const ownWrapper: Value = {
  readCall: translator(undefined).readCall,
  readElement({ args: [props] }) {
    const key = writtenFields(props)?.get('id');
    return key ? [{ key, namespaces: undefined }] : [];
  },
};

export function guesserFor(code: string, globals: string[]): Guess {
  const wrapperNames = new Set(['t', 'T', ...globals]);
  const passedT = IMPORTS_I18NEXT.test(code)
    ? i18nextTranslator({ namespaces: namespacesOfComponent(code), keyPrefix: '' })
    : undefined;

  return (wrapped, value, scope) => {
    const target = unwrap(wrapped);
    const isMember = target.type === 'MemberExpression';
    const name = isMember ? nameOf(target.property, target.computed) : nameOf(target);
    if (name === undefined) return undefined;

    const isImported = !isMember && findBinding(name, scope)?.origins[0]?.kind === 'import';
    // Of imports, only the app's own functions have a value.
    if (wrapperNames.has(name) && isImported) return value?.readCall && ownWrapper;
    return name === 't' && !value ? passedT : reactIntlNames.member!(name);
  };
}

function namespacesOfComponent(code: string): string[] | undefined {
  const match = WITH_TRANSLATION.exec(code);
  return match?.slice(1).filter(Boolean);
}
