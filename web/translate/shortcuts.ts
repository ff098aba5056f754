import { useEffect, useEffectEvent } from 'react';
import { t } from '../i18n/index.ts';

const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** `Access` is Alt, or Control on Apple's keyboards, where Alt types characters. */
const shortcuts = {
  saveAndNext: 'Mod+Enter',
  reviewAndNext: 'Mod+Shift+Enter',
  save: 'Mod+S',
  next: 'Alt+ArrowDown',
  previous: 'Alt+ArrowUp',
  copySource: 'Access+C',
  takeSuggestion: 'Access+U',
  toggleIcu: 'Access+R',
  insertChip: 'Access+1…9',
  fix: 'Mod+.',
  noBreakSpace: 'Mod+Shift+Space',
  search: 'Mod+K',
  help: 'F1',
};

export type Shortcut = keyof typeof shortcuts;

const modifiers: Record<string, string> = isApple
  ? { Mod: 'Meta', Access: 'Control' }
  : { Mod: 'Control', Access: 'Alt' };

const symbols: Record<string, string> = {
  ArrowDown: '↓',
  ArrowUp: '↑',
  Space: t('Space'),
  ...(isApple
    ? { Meta: '⌘', Control: '⌃', Alt: '⌥', Shift: '⇧' }
    : { Control: t('Ctrl'), Shift: t('Shift') }),
};

function keysOf(shortcut: Shortcut): string[] {
  return shortcuts[shortcut].split('+').map((key) => modifiers[key] ?? key);
}

export function shortcutLabel(shortcut: Shortcut): string {
  return keysOf(shortcut)
    .map((key) => symbols[key] ?? key)
    .join(' ');
}

/** By the key's place where the layout gives it no Latin letter, as an Arabic or Russian one does. */
function keyOf({ key, code }: KeyboardEvent): string {
  if (/^Digit[1-9]$/.test(code)) return '1…9';
  if (code === 'Space') return code;
  if (/^[a-z.]$/i.test(key)) return key.toUpperCase();
  return code === 'Period' ? '.' : (/^Key([A-Z])$/.exec(code)?.[1] ?? key);
}

function matches(shortcut: Shortcut, event: KeyboardEvent): boolean {
  const keys = keysOf(shortcut);
  const held = {
    Control: event.ctrlKey,
    Meta: event.metaKey,
    Alt: event.altKey,
    Shift: event.shiftKey,
  };
  return (
    keys.at(-1) === keyOf(event) &&
    Object.entries(held).every(([name, isHeld]) => keys.includes(name) === isHeld)
  );
}

/** They work anywhere on the screen, but leave dialogs, forms and input methods their own keys. */
export function useShortcuts(
  handlers: Partial<Record<Shortcut, (event: KeyboardEvent) => void>>,
): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.isComposing || (event.target as Element).closest?.('[role=dialog]')) return;
    const shortcut = (Object.keys(handlers) as Shortcut[]).find((name) => matches(name, event));
    if (!shortcut) return;
    const isInForm = (event.target as Element).closest?.('form');
    if (isInForm && shortcut !== 'help' && shortcut !== 'search') return;
    event.preventDefault();
    event.stopPropagation();
    handlers[shortcut]?.(event);
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    document.addEventListener('keydown', listener, true);
    return () => document.removeEventListener('keydown', listener, true);
  }, []);
}
