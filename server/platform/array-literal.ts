/**
 * An array as one query value, because Prisma converts a real one element by element. Nothing is
 * quoted, so it is for numbers, booleans and enum values, never for users' text.
 */
export function arrayLiteral(values: readonly (number | boolean | string)[]): string {
  return `{${values.join()}}`;
}
