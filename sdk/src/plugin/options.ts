export interface LocaloomOptions {
  /** The config file. Default: the nearest `localoom.config.json` from the app's root upwards. */
  config?: string;
  /** The locales that the app carries, besides the source locale. Default: all. */
  builtInLocales?: string[];
  /** What a build does when the service cannot be reached. Default: `warn`. */
  offline?: 'warn' | 'fail';
  /** Where the last release is kept, from the config's folder. Default: `.localoom/snapshot.json`. */
  snapshot?: string;
  /** Registers the build as a preview, which expires by itself. Default: only in watch mode. */
  preview?: boolean;
  /** `preview` follows the texts as they are saved, drafts included. Default: `releases`. */
  channel?: 'releases' | 'preview';
  /** `false` leaves Alt-click to the app, in development and on the preview channel. */
  editInPlace?: boolean;
  /** The build's name in the dashboard, such as a commit. */
  label?: string;
  /** Puts all messages into the JavaScript, for code that runs on a server. Default: detected. */
  embed?: boolean;
  /** Whether a build prints keys and bytes per route. Default: yes. */
  report?: boolean;
}

export interface Logger {
  info(message: string): void;
  warn(message: string): void;
}
