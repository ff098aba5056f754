/** The position of the form for a count. */
export type Pick = (count: number) => number;

/** From the loosest to the tightest, as in C. */
const operators: Record<string, (left: number, right: number) => number | boolean>[] = [
  { '||': (a, b) => a !== 0 || b !== 0 },
  { '&&': (a, b) => a !== 0 && b !== 0 },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  // gettext's numbers are unsigned, so a negative difference is huge.
  { '+': (a, b) => a + b, '-': (a, b) => (a >= b ? a - b : 2 ** 64 + (a - b)) },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b) || 0, '%': (a, b) => a % b || 0 },
];

const longestFormula = 1000;

/** Parses the C expression of a `Plural-Forms` header. Undefined if it is anything else. */
export function parseFormula(formula: string): Pick | undefined {
  if (formula.length > longestFormula) return undefined;
  const tokens = formula.match(/\d+|\|\||&&|[=!<>]=|\S/g) ?? [];
  let index = 0;
  const take = (token: string) => tokens[index] === token && ++index > 0;

  function conditional(): Pick | undefined {
    const condition = binary(0);
    if (!condition || !take('?')) return condition;
    const then = conditional();
    const otherwise = take(':') ? conditional() : undefined;
    return then && otherwise && ((n) => (condition(n) ? then(n) : otherwise(n)));
  }

  function binary(level: number): Pick | undefined {
    const table = operators[level];
    if (!table) return operand();
    let result = binary(level + 1);
    while (result && Object.hasOwn(table, tokens[index] ?? '')) {
      const apply = table[tokens[index++]!]!;
      const [left, right]: [Pick, Pick | undefined] = [result, binary(level + 1)];
      result = right && ((n) => Number(apply(left(n), right(n))));
    }
    return result;
  }

  function operand(): Pick | undefined {
    const token = tokens[index++] ?? '';
    if (token === 'n') return (n) => n;
    if (/^\d/.test(token)) return () => Number(token);
    if (token === '!') {
      const inner = operand();
      return inner && ((n) => Number(!inner(n)));
    }
    const inner = token === '(' ? conditional() : undefined;
    return take(')') ? inner : undefined;
  }

  const pick = conditional();
  return index === tokens.length ? pick : undefined;
}
