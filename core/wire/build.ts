export interface SourceLocation {
  file: string;
  line: number;
}

/** A key that the build uses and its release lacks. A later publish finds it by name. */
export interface LocalKey {
  namespace: string;
  name: string;
  /** The text that the build carries meanwhile. */
  source?: string;
}

export interface CallSite extends SourceLocation {
  id: string;
  /** Names of the values that the call passes; absent where the code does not show them. */
  values?: string[];
}

/** A call that may ask for any key of the namespace whose name has this prefix. */
export interface DynamicUse extends SourceLocation {
  namespace: string;
  prefix: string;
}

/** What a build tells the service about itself. */
export interface BuildRegistration {
  chunks: Record<string, { ids: string[] }>;
  /** The release whose bundles the build carries. */
  builtInRelease?: number;
  /** The locales whose bundles it carries; all of that release's when absent. */
  builtInLocales?: string[];
  /** By an ID that the build derived itself: six letters or more, unlike any compact ID. */
  localKeys?: Record<string, LocalKey>;
  callSites?: CallSite[];
  dynamicUses?: DynamicUse[];
  /** A preview build expires by itself. */
  preview?: boolean;
  label?: string;
}
