import type { Readable, Updater } from 'svelte/store';
import { matchLocale, textDirection } from '../runtime/match-locale.ts';
import { isAtHand, openCatalog, readerFor, switchReader } from './catalog.ts';
import { hasTexts } from './dictionaries.ts';
import { hasLoaders, runLoaders } from './loaders.ts';
import { readPageState } from './page-state.ts';
import { currentScope, pageScope, scoped, type Scope } from './scope.ts';
import { settings } from './settings.ts';
import type { InitOptions } from './types.ts';

type Locale = string | null | undefined;

export interface LocaleStore extends Readable<Locale> {
  /** Gives a promise where messages must load first. */
  set(locale: Locale): void | Promise<void>;
  update(updater: Updater<Locale>): void | Promise<void>;
}

export const isLoading: Readable<boolean> = scoped((scope) => scope.isLoading);

export const locale: LocaleStore = {
  ...scoped((scope) => scope.locale),
  set: (wanted) => switchLocale(currentScope(), wanted),
  update: (updater) => locale.set(updater(currentScope().current)),
};

function show(scope: Scope, shown: Locale): void {
  const root = globalThis.document?.documentElement;
  if (root && shown) {
    root.lang = shown;
    root.dir = textDirection(matchLocale(shown) ?? 'en');
  }
  scope.current = shown;
  scope.locale.set(shown);
}

/** Loads first and then switches. The last call wins. */
export function switchLocale(scope: Scope, wanted: Locale): void | Promise<void> {
  scope.wanted = wanted;
  const store = wanted ? openCatalog(wanted)?.store : undefined;

  if (wanted && (hasLoaders(wanted) || (store && !isAtHand(store, wanted)))) {
    const switching = loadAndShow(scope, wanted, !!store);
    // An app that adds its messages itself expects to render at once.
    if (!scope.current && !hasLoaders(wanted) && hasTexts(wanted)) show(scope, wanted);
    return switching;
  }

  // This brings what has been published since the build.
  if (store) switchReader(scope, wanted!);
  scope.switching = undefined;
  show(scope, wanted);
  scope.isLoading.set(false);
}

function loadAndShow(scope: Scope, wanted: string, hasCatalog: boolean): Promise<void> {
  const isLatest = (): boolean => scope.switching === switching;
  // A quick switch does not flash a loading screen.
  const delay = globalThis.document && scope.current && settings.loadingDelay;
  const timer = delay
    ? setTimeout(() => isLatest() && scope.isLoading.set(true), delay)
    : undefined;
  if (!delay) scope.isLoading.set(true);

  const loads = Promise.all([!hasCatalog || switchReader(scope, wanted), runLoaders(wanted)]);
  const switching: Promise<void> = loads
    .then(([hasLoaded]) => {
      if (isLatest() && (hasLoaded || !scope.current)) show(scope, wanted);
    })
    .finally(() => {
      clearTimeout(timer);
      if (!isLatest()) return;
      scope.switching = undefined;
      scope.isLoading.set(false);
    });
  return (scope.switching = switching);
}

/** Resolves when a locale's messages are there. By default that is the locale last asked for. */
export async function waitLocale(wanted?: string): Promise<void> {
  const scope = currentScope();
  const target = wanted || scope.wanted || settings.initialLocale;
  if (!target) return;
  await runLoaders(target);
  if (target !== scope.wanted) await readerFor(scope, target)?.ready;
  while (scope.switching && (!wanted || wanted === scope.wanted)) await scope.switching;
}

export function init(options: InitOptions): void | Promise<void> {
  const { formats, fallbackLocale } = options;
  const earlier = settings.formats;
  const asked = readPageState()?.locale ?? options.initialLocale;
  const initialLocale = asked && matchLocale(asked) ? asked : fallbackLocale;
  if (asked && asked !== initialLocale) {
    console.warn(`[localoom] The initial locale "${asked}" is not a valid locale.`);
  }

  Object.assign(settings, options, { initialLocale });
  settings.formats = {
    number: { ...earlier?.number, ...formats?.number },
    date: { ...earlier?.date, ...formats?.date },
    time: { ...earlier?.time, ...formats?.time },
  };
  // A server may first run the app's modules within a request, which has its own locale by then.
  return switchLocale(pageScope, initialLocale);
}
