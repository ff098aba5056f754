import type { I18nError, RenderOptions } from './types.ts';

export function report(options: RenderOptions, error: I18nError): void {
  try {
    // A bundler's production build drops this block, and the explanations with it.
    if (process.env.NODE_ENV !== 'production') {
      error.message = explain(error);
      if (!options.onError) console.warn(`[localoom] ${error.code}: ${error.message}`);
    }
  } catch {
    // A page without a bundler has no `process`, and counts as production.
  }
  options.onError?.(error);
}

function explain({ code, locale, key, namespaces, argument, cause }: I18nError): string {
  const message = `${JSON.stringify(key)} (${locale})`;
  switch (code) {
    case 'missing-key':
      return `There is no ${message} in ${namespaces?.join(' or ')}. Push the key and publish it.`;
    case 'missing-value':
      return `${message} needs a value for "${argument}". Pass it in the second argument.`;
    case 'format-failed':
      return (
        `${message} could not format "${argument}": ${cause}. A tag takes a function, a pipe ` +
        'needs its formatters in `formatters`, and `currency` needs a currency in `formats`.'
      );
    case 'load-failed':
      return `Messages for ${locale} did not load: ${cause}. Check \`cdnUrl\`, and publish once.`;
  }
}
