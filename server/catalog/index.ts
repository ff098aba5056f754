export { inBatches } from './batches.ts';
export type { FirstVersion } from './store-versions.ts';
export { checkInput, loadKeyContexts, messageSettings, type KeyContext } from './checking.ts';
export { ensureKeys, nameHash } from './ensure-keys.ts';
export { chainsOf } from './fallbacks.ts';
export { findKey } from './find-key.ts';
export { lockKeys } from './key-lock.ts';
export { ensureLocales, findLocale, localeCode } from './locales.ts';
export { ensureNamespaces, namespaceFault } from './namespaces.ts';
export { markPending } from './pending.ts';
export { createProject } from './projects.ts';
export { publishOnSaveJob } from './publish-on-save.ts';
export { recheckTranslations } from './recheck.ts';
export { catalogRoutes } from './routes/index.ts';
export { LocaleSpelling, NoContent, ProjectParams, WholeListQuery } from './schemas/fields.ts';
export { KeyParams } from './schemas/key.ts';
export { MessageProblem } from './schemas/translation.ts';
export { markKeysUnindexed } from './search/backlog.ts';
export { type CatchUpSoon, searchIndexer } from './search/indexer.ts';
export { folded, searchTexts } from './search/search-texts.ts';
export { inState, isSettled } from './states.ts';
export { refreshStatistics } from './statistics.ts';
export { problemsOf } from './translations.ts';
export { loadWarningContexts } from './warning-context.ts';
export {
  openTranslationWriter,
  TARGET_ROWS,
  type TranslationWriter,
  writeTranslations,
  type TranslationChange,
} from './write-translations.ts';
export { isSmallProject, hasFewPending } from './size.ts';
