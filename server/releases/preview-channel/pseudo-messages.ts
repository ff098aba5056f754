import { compileMessage } from '../../../core/compile/index.ts';
import { printMessage, type PseudoLocale, pseudoMessage } from '../../../core/message/index.ts';
import { messageSettings } from '../../catalog/index.ts';
import type { Project } from '../../platform/index.ts';
import type { Entries, ShippedMessage } from '../content/shipped.ts';
import type { CatalogKey } from '../publish/catalog-keys.ts';
import { plainText } from '../publish/plain-text.ts';

/** Like texts that fell back, they keep the source locale's plural rules. */
export function pseudoMessages(
  project: Project,
  locale: PseudoLocale,
  keys: Entries<CatalogKey>,
): Entries<ShippedMessage> {
  const syntax = messageSettings(project);
  const from = project.sourceLocale;
  const messages: Entries<ShippedMessage> = new Map();
  for (const { shipped, source } of keys.values()) {
    if (!source) continue;
    const { number, namespace, name } = shipped;
    const ast = pseudoMessage(source.ast, locale);
    const text = printMessage(ast, syntax);
    const compiled = compileMessage(ast, { pluralLocale: from });
    const plain = plainText({ ...source, text, ast }, { ...syntax, locale, writtenIn: from });
    messages.set(number, { number, namespace, name, text, from, compiled, plain });
  }
  return messages;
}
