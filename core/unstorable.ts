const nulOrSurrogate = /[\0\ud800-\udfff]/;
/** In Unicode mode, the class matches only a half without its partner. It is several times slower. */
const nulOrLoneSurrogate = /[\0\p{Surrogate}]/u;

/** The offset of the first NUL or half of a surrogate pair, which Postgres cannot store, or -1. */
export function findUnstorable(text: string): number {
  return nulOrSurrogate.test(text) ? text.search(nulOrLoneSurrogate) : -1;
}
