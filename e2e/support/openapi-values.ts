/** The parts of JSON Schema that the OpenAPI document uses. */
export interface Schema {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema;
  minimum?: number;
}

export interface Generator {
  schemas: Record<string, Schema>;
  /** A text that is likely to be accepted in a field of this name. */
  textFor(name: string): string;
}

export const WRONG_TEXTS = [
  '',
  ' ',
  '\0',
  '\ud800',
  '__proto__',
  "'; --%_\\",
  '-1',
  '1e400',
  '2147483648',
  '99999999999999999999',
  '+275760-09-13T00:00:00Z',
  '{a, plural,',
  'Zz'.repeat(10_000),
];

const WRONG_NUMBERS = [-1, 0, 0.5, 2 ** 31, 2 ** 53 - 1, 1e308];
const WRONG_SHAPES = [null, true, 7, 'text', [], {}, [[]], JSON.parse('{"__proto__":1}')];

function resolve(schema: Schema, generator: Generator): Schema {
  const inner = schema.$ref
    ? generator.schemas[schema.$ref.split('/').at(-1)!]
    : (schema.anyOf ?? schema.oneOf ?? schema.allOf)?.[0];
  return inner ? resolve(inner, generator) : schema;
}

function typeOf(schema: Schema): string | undefined {
  return [schema.type].flat()[0];
}

/** Only what is required, so that one wrong field at a time reaches the handler. */
export function plausibleValue(given: Schema, name: string, generator: Generator): unknown {
  const schema = resolve(given, generator);
  const fixed = schema.const ?? schema.enum?.[0];
  if (fixed !== undefined) return fixed;
  switch (typeOf(schema)) {
    case 'object':
      return Object.fromEntries(
        (schema.required ?? []).map((field) => [
          field,
          plausibleValue(schema.properties?.[field] ?? {}, field, generator),
        ]),
      );
    case 'array':
      return [plausibleValue(schema.items ?? {}, name, generator)];
    case 'integer':
    case 'number':
      return Math.max(1, schema.minimum ?? 1);
    case 'boolean':
      return true;
    default:
      return generator.textFor(name);
  }
}

/** Values that differ from the plausible one in one place each, at any depth. */
export function* wrongValues(given: Schema, name: string, generator: Generator): Iterable<unknown> {
  const schema = resolve(given, generator);
  const plausible = plausibleValue(schema, name, generator);
  const type = typeOf(schema);
  yield plausible;
  yield* schema.enum ?? [];

  if (type === 'object') {
    yield* WRONG_SHAPES;
    for (const [field, inner] of Object.entries(schema.properties ?? {})) {
      for (const value of wrongValues(inner, field, generator)) {
        yield { ...(plausible as object), [field]: value };
      }
    }
    if (typeof schema.additionalProperties !== 'object') return;
    const entry = plausibleValue(schema.additionalProperties, name, generator);
    for (const field of WRONG_TEXTS) yield { [field]: entry };
    for (const value of wrongValues(schema.additionalProperties, name, generator)) {
      yield { a: value };
    }
  } else if (type === 'array') {
    yield* [null, [], Array(5000).fill((plausible as unknown[])[0])];
    for (const value of wrongValues(schema.items ?? {}, name, generator)) yield [value];
  } else if (type === 'integer' || type === 'number') {
    yield* [null, ...WRONG_NUMBERS];
  } else {
    yield null;
    if (type !== 'boolean' && !schema.enum) yield* WRONG_TEXTS;
  }
}
