const GAP = 3;
const LABEL_HEIGHT = 22;
const COLOUR = '#4338ca';

export interface Outline {
  show(around: DOMRect, label: string): void;
  hide(): void;
}

/** Styled through the DOM, which a content security policy allows. It takes no pointer events. */
export function createOutline(): Outline {
  const box = document.createElement('localoom-outline');
  const tag = document.createElement('span');
  box.attachShadow({ mode: 'open' }).append(tag);
  box.ariaHidden = 'true';
  // A popover lies above the app's dialogs.
  box.popover = 'manual';
  box.style.cssText = `all: initial; position: fixed; z-index: 2147483647; pointer-events: none;
    border-radius: 4px; background: ${COLOUR}14; box-shadow: 0 0 0 2px ${COLOUR}, 0 0 0 3px #fff`;
  tag.style.cssText = `position: fixed; box-sizing: border-box; max-width: min(32rem, 100vw);
    padding: 0 8px; border-radius: 4px; background: ${COLOUR}; color: #fff; direction: ltr;
    font: 500 12px/${LABEL_HEIGHT}px system-ui, sans-serif;
    overflow: hidden; text-overflow: ellipsis; white-space: nowrap`;

  return {
    show({ left, top, bottom, width, height }, label) {
      if (!box.isConnected) {
        document.documentElement.append(box);
        box.showPopover?.();
      }
      Object.assign(box.style, {
        left: `${left - GAP}px`,
        top: `${top - GAP}px`,
        width: `${width + 2 * GAP}px`,
        height: `${height + 2 * GAP}px`,
      });
      tag.textContent = label;
      const above = top - LABEL_HEIGHT - 2 * GAP - 1;
      const rightmost = document.documentElement.clientWidth - tag.offsetWidth;
      tag.style.top = `${above >= 0 ? above : bottom + 2 * GAP + 1}px`;
      tag.style.left = `${Math.max(0, Math.min(left - GAP - 2, rightmost))}px`;
    },
    hide: () => box.remove(),
  };
}
