import { isSlot, type Markup, type Slot, splitAt } from '../segment.ts';

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const ID = String.raw`\s+id\s*=\s*["']?(?<id>\d+)["']?\s*`;
const ELEMENT = new RegExp(
  String.raw`<(?<name>[xn])${ID}(?:/>|>(?<content>[^<]*)</\k<name>>)|<(?<end>/?)g(?<tag>\d+)\s*>|<`,
  'g',
);

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function unescape(xml: string): string {
  return xml.replace(/&(?:#(\d{1,5}|x[\da-f]{1,4})|(\w+));/gi, (whole, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name) ?? whole),
  );
}

function element({ kind, id, shown }: Slot): string {
  if (kind === 'open') return `<g${id}>`;
  if (kind === 'close') return `</g${id}>`;
  const name = kind === 'count' ? 'n' : 'x';
  return `<${name} id="${id}">${escape(shown)}</${name}>`;
}

/** `<x id="0">name</x> has <g1><n id="2">5</n> files</g1>` */
export const xmlMarkup: Markup = {
  write: (segment) =>
    segment.map((piece) => (isSlot(piece) ? element(piece) : escape(piece))).join(''),

  read(answer, sent) {
    const slot = (kind: Slot['kind'], id?: string): Slot | undefined =>
      sent.filter(isSlot).find((one) => one.kind === kind && String(one.id) === id);

    const pieces = splitAt(answer, ELEMENT, ({ groups: { name, id, content, end, tag } = {} }) => {
      if (name === 'x') return [slot('value', id)];
      if (name !== 'n') return [slot(end ? 'close' : 'open', tag)];
      // A counter word or an ending may have slipped into the number's element.
      const [, before = '', after = ''] =
        /^(\P{Nd}*)\p{Nd}(?:.*\p{Nd})?(.*)$/su.exec(content ?? '') ?? [];
      return [before, slot('count', id), after];
    });
    return pieces?.map((piece) => (isSlot(piece) ? piece : unescape(piece)));
  },
};
