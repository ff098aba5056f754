/** The types behind `localoom types`. Until that has declared messages, any key and values will do. */

declare global {
  /** By namespace and name: the source text, and the kind of each argument. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the app's declarations fill it
  interface LocaloomMessages {}
}

export type Values = Record<string, unknown>;

type IsUntyped = [keyof LocaloomMessages] extends [never] ? true : false;

export type Namespace = IsUntyped extends true ? string : keyof LocaloomMessages;

/** One namespace, or several in order: the first that holds a key wins. */
export type Namespaces = Namespace | readonly Namespace[];

export type DefaultScope = Namespace & 'default';

type NamesIn<Scope> = Scope extends readonly (infer Name)[] ? Name : Scope;
type KeysIn<Name> = Name extends keyof LocaloomMessages ? keyof LocaloomMessages[Name] : never;

export type MessageKey<Scope = 'default'> = IsUntyped extends true
  ? string
  : KeysIn<NamesIn<Scope>>;

/** Without `keyof`, which the compiler would work out anew for each key: that takes minutes. */
type EntryIn<Name, Key> = Name extends keyof LocaloomMessages
  ? (LocaloomMessages[Name] & Record<string, never>)[Key & string]
  : never;

type Entry<Scope, Key> = Scope extends readonly [infer First, ...infer Rest]
  ? [EntryIn<First, Key>] extends [never]
    ? Entry<Rest, Key>
    : EntryIn<First, Key>
  : EntryIn<NamesIn<Scope>, Key>;

/** As a type parameter's default, it shows in a call's tooltip. An intersection here is very slow. */
export type SourceText<Scope, Key> = IsUntyped extends true
  ? string
  : Entry<Scope, Key> extends { 0: infer Text }
    ? Text
    : never;

/** What `t` takes for each kind of argument. */
export interface TextKinds {
  text: string | number | bigint;
  number: number | bigint;
  date: Date | number;
  select: string | number | boolean;
  list: readonly unknown[] | ReadonlySet<unknown>;
  any: unknown;
  // A method, so that a function may name a narrower type for its children.
  tag: { render(children: unknown[], attributes: Values): unknown }['render'];
}

/** For renderings in which a plain argument or a tag takes something else. */
export type KindsWith<Text, Tag> = Omit<TextKinds, 'text' | 'tag'> & { text: Text; tag: Tag };

/** A call may pass more than the source text uses, for translations that need it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would refuse interfaces
type OtherValues = Record<string, any>;

/** In brackets, so that the compiler does not work it out for each key of a union. */
type ValuesIn<Found, Kinds> = [Found] extends [[string, infer Uses]]
  ? { [Name in keyof Uses]: Kinds[Uses[Name] & keyof Kinds] } & OtherValues
  : undefined | OtherValues;

type ValuesOf<Scope, Key, Kinds> = ValuesIn<Entry<Scope, Key>, Kinds>;

/** `values` as a parameter, which is optional where the message takes none. */
export type ValuesParameter<
  Scope,
  Key,
  Kinds = TextKinds,
  Rest extends unknown[] = [],
> = IsUntyped extends true
  ? [values?: Values, ...Rest]
  : undefined extends ValuesOf<Scope, Key, Kinds>
    ? [values?: OtherValues, ...Rest]
    : [values: ValuesOf<Scope, Key, Kinds>, ...Rest];

/** The same as a member of an object. */
export type ValuesField<Scope, Key, Kinds = TextKinds> = IsUntyped extends true
  ? { values?: Values }
  : undefined extends ValuesOf<Scope, Key, Kinds>
    ? { values?: OtherValues }
    : { values: ValuesOf<Scope, Key, Kinds> };
