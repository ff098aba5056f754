export {
  detectLocale,
  fromCookie,
  fromHash,
  fromHost,
  fromNavigator,
  fromPath,
  fromQuery,
  persistLocale,
  saveLocale,
  type DetectOptions,
  type Detector,
  type Visit,
} from './detect.ts';
export { negotiateLocale } from './negotiate.ts';
export {
  createRouting,
  type Alternate,
  type ResolvedPath,
  type Routing,
  type RoutingOptions,
} from './routing.ts';
export { loadSlugs, type SlugOptions, type Slugs } from './slugs.ts';
