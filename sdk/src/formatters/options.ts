import type { FormatterContext } from '../runtime/types.ts';

/** A call's options, given in this order or by name, laid over the locale's `formatterConfig`. */
export function optionsOf<Options extends object>(
  { args, config }: FormatterContext,
  order: (keyof Options & string)[],
): Options {
  const given = args.flatMap((arg, index) =>
    arg && typeof arg === 'object' ? Object.entries(arg) : [[order[index], arg]],
  );
  // `null` skips a position.
  return { ...(config as Options), ...Object.fromEntries(given.filter(([, arg]) => arg !== null)) };
}
