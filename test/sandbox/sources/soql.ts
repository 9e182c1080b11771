export type Row = Record<string, string | undefined>;

type Test = (row: Row) => boolean;
type Value = (row: Row) => string | undefined;

export class SoqlError extends Error {
  readonly errorCode: string;

  constructor(errorCode: string, message: string) {
    super(message);
    this.errorCode = errorCode;
  }
}

export function knownColumn(name: string, columns: string[]) {
  if (!columns.includes(name)) throw new SoqlError("query.soql.no-such-column", `No such column: ${name}`);
  return name;
}

/** Compiles a `$where` made of =, like, upper(), and, or and brackets. Comparison is case-sensitive, as Socrata's is. */
export function compileWhere(where: string, columns: string[]): Test {
  const tokens = where.match(/'(?:[^']|'')*'|\w+|\S/g) ?? [];
  const malformed = () => new SoqlError("query.compiler.malformed", `Could not parse SoQL query "${where}"`);

  function take(word: string) {
    const isNext = tokens[0]?.toLowerCase() === word;
    if (isNext) tokens.shift();
    return isNext;
  }

  function bracketed<T>(inner: () => T): T {
    const result = inner();
    if (!take(")")) throw malformed();
    return result;
  }

  function value(): Value {
    if (take("upper") && take("(")) {
      const inner = bracketed(value);
      return (row) => inner(row)?.toUpperCase();
    }
    const token = tokens.shift() ?? "";
    if (/^'.*'$/s.test(token)) return () => token.slice(1, -1).replaceAll("''", "'");
    if (!/^\w+$/.test(token)) throw malformed();
    knownColumn(token, columns);
    return (row) => row[token];
  }

  function comparison(): Test {
    if (take("(")) return bracketed(anyOf);
    const left = value();
    const isLike = take("like");
    if (!isLike && !take("=")) throw malformed();
    const right = value();
    return (row) => {
      const [text, other] = [left(row), right(row)];
      return text !== undefined && other !== undefined && (isLike ? like(text, other) : text === other);
    };
  }

  function series(joiner: string, part: () => Test) {
    const tests = [part()];
    while (take(joiner)) tests.push(part());
    return tests;
  }

  function allOf(): Test {
    const tests = series("and", comparison);
    return (row) => tests.every((test) => test(row));
  }

  function anyOf(): Test {
    const tests = series("or", allOf);
    return (row) => tests.some((test) => test(row));
  }

  const test = anyOf();
  if (tokens.length > 0) throw malformed();
  return test;
}

function like(text: string, pattern: string) {
  const source = pattern
    .replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")
    .replaceAll("%", ".*")
    .replaceAll("_", ".");
  return new RegExp(`^${source}$`, "s").test(text);
}
