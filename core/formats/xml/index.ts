import type { CodePageRules } from '../code-page-format.ts';

export { escapeAttribute, escapeXml, type XmlEditor, xmlEditor, type XmlLines } from './edit.ts';
export {
  childrenOf,
  localName,
  parseXml,
  textOf,
  type XmlDocument,
  type XmlElement,
} from './tree.ts';

export const xmlCodePages: CodePageRules = {
  declared: (start) => /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1],
  escape: (character) => `&#${character.codePointAt(0)};`,
};
