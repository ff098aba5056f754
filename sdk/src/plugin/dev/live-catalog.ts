import { fallbackChain } from '../../../../core/locale/index.ts';
import { type Config, findFiles } from '../../config/index.ts';
import type { ProjectLocale } from '../../service/index.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { readFileTexts } from '../catalog/from-files.ts';
import { catalogFromTexts } from '../catalog/from-texts.ts';
import type { Logger } from '../options.ts';
import { createTextMerger } from './merge-texts.ts';
import { serviceLocales, serviceStamp, serviceTexts } from './service-texts.ts';

const POLL_MS = 1000;
const RETRY_MS = 10_000;

/** The files and the dashboard's texts as they are now. A fault warns, and keeps what was there. */
export interface LiveCatalog {
  /** It has the messages of the locales asked for so far, since a project may have hundreds. */
  get(locale?: string): Promise<Catalog>;
  reloadFiles(): Promise<void>;
  /** Calls back after each change in the service. Gives a function that stops it. */
  watchService(onChange: () => void): () => void;
}

export function createLiveCatalog(config: Config, log: Logger): LiveCatalog {
  const { sourceLocale } = config;
  const merger = createTextMerger(sourceLocale);
  const asked = new Set([sourceLocale]);
  const faults = new Map<string, string>();
  let fileLocales: string[] = [];
  let files: string[] = [];
  let projectLocales: ProjectLocale[] = [];
  let stamp: string | undefined;
  let catalog: Promise<Catalog> | undefined;

  function settings() {
    const codes = projectLocales.map(({ code }) => code);
    const theirs = Object.fromEntries(projectLocales.map((one) => [one.code, one.fallbacks]));
    const locales = [...new Set([sourceLocale, ...fileLocales, ...codes])];
    return { ...config, locales, fallbacks: { ...config.fallbacks, ...theirs } };
  }

  function needed(): string[] {
    return [...new Set([...asked].flatMap((locale) => fallbackChain(locale, settings())))];
  }

  async function readFiles(): Promise<void> {
    const found = await findFiles(config);
    fileLocales = found.files.flatMap(({ locale }) => locale ?? []);
    const read = await readFileTexts(config, needed());
    fileLocales.push(...read.texts.keys());
    files = read.files;
    merger.take('files', read.texts);
  }

  async function readService(): Promise<void> {
    if (!config.url) return;
    const now = await serviceStamp(config);
    projectLocales = await serviceLocales(config);
    const known = needed().filter((locale) => projectLocales.some(({ code }) => code === locale));
    merger.take('service', await serviceTexts(config, known));
    stamp = now;
  }

  /** Warns of a fault once, for as long as it lasts. */
  async function attempt(step: () => Promise<unknown>): Promise<void> {
    try {
      await step();
      faults.delete(step.name);
    } catch (error) {
      const { message } = error as Error;
      if (faults.get(step.name) !== message) log.warn(message);
      faults.set(step.name, message);
    }
  }

  /** One after another, so that an older reading never replaces a newer one. */
  function reload(...steps: (() => Promise<void>)[]): Promise<Catalog> {
    const before = catalog;
    return (catalog = (async () => {
      await before;
      for (const step of before ? steps : [readFiles, readService]) await attempt(step);
      const texts = merger.merged();
      for (const locale of settings().locales) if (!texts.has(locale)) texts.set(locale, new Map());
      return catalogFromTexts(texts, settings(), files);
    })());
  }

  return {
    get(locale = sourceLocale) {
      if (catalog && asked.has(locale)) return catalog;
      asked.add(locale);
      // While the service is away, the watcher is the one to try again.
      return reload(readFiles, ...(faults.has(readService.name) ? [] : [readService]));
    },

    async reloadFiles() {
      await reload(readFiles);
    },

    watchService(onChange) {
      let timer: NodeJS.Timeout | undefined;
      let isStopped = !config.url || !config.token;

      async function look(): Promise<void> {
        await catalog;
        const now = await serviceStamp(config).catch(() => undefined);
        const isNews = now !== undefined && (now !== stamp || faults.has(readService.name));
        if (isNews && !isStopped) await reload(readService).then(onChange);
        wait(now === undefined || faults.has(readService.name) ? RETRY_MS : POLL_MS);
      }

      function wait(ms: number): void {
        if (!isStopped) timer = setTimeout(look, ms).unref();
      }

      wait(POLL_MS);
      return () => {
        isStopped = true;
        clearTimeout(timer);
      };
    },
  };
}
