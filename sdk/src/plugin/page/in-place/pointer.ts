import type { Found } from './find-keys.ts';
import { createOutline, type Outline } from './outline.ts';
import { type ShownText, textsAt } from './shown-texts.ts';

/** All that one click fires, so that the app neither follows a link nor opens a menu. */
const CLICK_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'] as const;

/** Outlines the text under the pointer while Alt is held, and calls `edit` at a click on it. */
export function watchPointer<Hit extends Found>(
  find: (texts: ShownText[]) => Hit | undefined,
  edit: (hit: Hit) => void,
): void {
  let outline: Outline | undefined;
  let pointer: { target: Element; x: number; y: number } | undefined;
  let pressed: Hit | undefined;
  let searched: { texts: ShownText[]; hit?: Hit } | undefined;

  function follow(event: MouseEvent): void {
    const [target] = event.composedPath();
    pointer =
      target instanceof Element ? { target, x: event.clientX, y: event.clientY } : undefined;
  }

  function search(): Hit | undefined {
    const texts = pointer ? textsAt(pointer.target, pointer.x, pointer.y) : [];
    const isSame =
      searched?.texts.length === texts.length &&
      texts.every((one, index) => isSameText(one, searched!.texts[index]!));
    if (!isSame) searched = { texts, hit: find(texts) };
    return searched?.hit;
  }

  function hide(): void {
    searched = undefined;
    outline?.hide();
  }

  function point(event: MouseEvent | KeyboardEvent): void {
    if (!isAltAlone(event)) return hide();
    const hit = search();
    if (!hit) return outline?.hide();
    (outline ??= createOutline()).show(hit.holder.getBoundingClientRect(), labelOf(hit));
  }

  function click(event: MouseEvent): void {
    if (event.type === 'pointerdown') {
      follow(event);
      pressed = isAltAlone(event) && event.button === 0 ? search() : undefined;
    }
    // A click by the keyboard has no pointer events before it.
    if (!pressed || (event.type === 'click' && event.detail === 0)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // A disabled control gets no click.
    if (event.type === 'pointerup') edit(pressed);
  }

  addEventListener('pointermove', follow, true);
  for (const type of ['pointermove', 'keydown', 'keyup'] as const)
    addEventListener(type, point, true);
  for (const type of ['blur', 'scroll']) addEventListener(type, hide, true);
  for (const type of CLICK_EVENTS) addEventListener(type, click, true);
}

function isAltAlone({ altKey, ctrlKey, metaKey, shiftKey }: MouseEvent | KeyboardEvent): boolean {
  return altKey && !ctrlKey && !metaKey && !shiftKey;
}

function isSameText(one: ShownText, other: ShownText): boolean {
  const nodeOf = ({ holder }: ShownText) =>
    holder instanceof Range ? holder.startContainer : holder;
  return one.text === other.text && nodeOf(one) === nodeOf(other);
}

function labelOf({ keys: [first, ...others] }: Found): string {
  if (!first || 'id' in first) return 'Edit in Localoom';
  const name = first.namespace === 'default' ? first.name : `${first.namespace}: ${first.name}`;
  return others.length > 0 ? `${name} +${others.length}` : name;
}
