import { createHash } from 'node:crypto';
import type { Node } from 'oxc-parser';
import { type Library, type Reading, record, type Site, type Value } from '../sources/value.ts';
import { literalAt, writtenFields } from './mention.ts';

/** `{ id, defaultMessage, description }`, as an object or as props. */
function readDescriptor(node: Node | undefined, { evaluate }: Site): Reading[] {
  const fields = writtenFields(node);
  if (!node || !fields) return [];
  const defaultText = evaluate(fields.get('defaultMessage'))?.text?.trim().replace(/\s+/g, ' ');
  const description = evaluate(fields.get('description'))?.text;

  let key = fields.get('id');
  if (!key && defaultText) {
    const isSeen = description !== undefined || !fields.has('description');
    key = isSeen ? literalAt(node, generatedId(defaultText, description)) : node;
  }
  return key ? [{ key, namespaces: undefined, defaultText, description }] : [];
}

/** FormatJS's default pattern, `[sha512:contenthash:base64:6]`. */
function generatedId(text: string, description: string | undefined): string {
  const content = description ? `${text}#${description}` : text;
  return createHash('sha512').update(content).digest('base64').slice(0, 6);
}

const readFirst = (site: Site): Reading[] => readDescriptor(site.args[0], site);
const takesDescriptor: Value = { readCall: readFirst };
const intl = record({ formatMessage: takesDescriptor, $t: takesDescriptor });

/** FormatJS's own tools go by these names alone, since `intl` mostly arrives as a prop. */
export const reactIntlNames: Value = record({
  formatMessage: takesDescriptor,
  defineMessage: takesDescriptor,
  defineMessages: {
    readCall(site) {
      const descriptors = [...(writtenFields(site.args[0])?.values() ?? [])];
      return descriptors.flatMap((descriptor) => readDescriptor(descriptor, site));
    },
  },
  FormattedMessage: { readElement: readFirst },
});

const exported: Value = {
  member: (name) =>
    name === 'useIntl' || name === 'createIntl'
      ? { call: () => intl }
      : reactIntlNames.member!(name),
};

export const reactIntlLibrary: Library = { 'react-intl': exported, '@formatjs/intl': exported };
