// Builds the expression nodes that take more than a line of the grammar.
import type { Span } from '../diagnostics/diagnostic.js';
import type {
  Argument,
  Clause,
  Entry,
  Expression,
  Header,
  Node,
  NodeOf,
  QueryOperator,
  Spread,
} from './ast.js';
import { freeNames } from './names.js';
import { Refusal } from './refusal.js';

const words = (text: string) => text.split(' ');
const IN_EITHER_CASE = words('if else elif for while return and or not in is await assert');
const RESERVED = new Set([
  ...IN_EITHER_CASE,
  ...IN_EITHER_CASE.map((word) => word.toUpperCase()),
  ...words('END ENDIF THEN DO TRY CATCH FINALLY FUNCTION WITH WHERE FAILS THROWS THROW RAISE'),
  ...words(
    'EITHER BREAK CONTINUE PASS UNTIL AWAIT_STATE AWAIT_ALL AWAIT_ERROR EXPECT try catch finally',
  ),
]);
const CONSTANTS = new Map<string, boolean | null>([
  ...words('true True TRUE').map((word) => [word, true] as const),
  ...words('false False FALSE').map((word) => [word, false] as const),
  ...words('null NULL none None nil').map((word) => [word, null] as const),
]);
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0' };
const QUERY_SYNONYMS: Record<string, string> = {
  EVERY: 'all',
  EXISTS: 'any',
  SOME: 'any',
  NO: 'none',
  FIRST: 'find',
};
const POLL = /^poll_?until(_?success)?$/i;

export const isReserved = (word: string): boolean => RESERVED.has(word);
export const isConstant = (word: string): boolean => CONSTANTS.has(word);
export const takesBlock = (name: string): boolean => !/[a-z]/.test(name) || POLL.test(name);
export const queryOperator = (word: string): string => QUERY_SYNONYMS[word] ?? word.toLowerCase();
export const join = (from: Span, to: Span): Span => [from[0], from[1], to[2], to[3]];

export function isPoll(value: Expression): value is NodeOf<'call'> {
  return value.kind === 'call' && value.callee.kind === 'name' && POLL.test(value.callee.name);
}

/** A node without those of its fields that are null or undefined. */
export function node<Kind extends Node['kind']>(
  kind: Kind,
  at: Span,
  fields: Record<string, unknown>,
): NodeOf<Kind> {
  const built: Record<string, unknown> = { kind, at };
  for (const name in fields) if (fields[name] != null) built[name] = fields[name];
  return built as NodeOf<Kind>;
}

export function literal(at: Span, value: string | number | boolean | null): NodeOf<'literal'> {
  return { kind: 'literal', at, value };
}

/** `Crypto::generateRandomKey` is how the features spec writes a static member. */
export function name(at: Span, written: string): Expression {
  const [, type, member] = (written.includes(':') && /^(.+)::([a-z]\w*)$/.exec(written)) || [];
  if (!type || !member) return { kind: 'name', at, name: written };
  return { kind: 'member', at, object: { kind: 'name', at, name: type }, name: member };
}

export function constant(at: Span, word: string): Expression {
  return literal(at, CONSTANTS.get(word) ?? null);
}

export function number(at: Span, digits: string, unit: number | null): Expression {
  const value = Number(digits.replaceAll('_', '')) * (unit ?? 1);
  if (!Number.isFinite(value)) throw new Refusal(at, 'this number is too large');
  return unit ? { kind: 'duration', at, ms: value } : literal(at, value);
}

/** An unknown escape keeps its backslash, so that a pattern may say "\d". */
export function unescape(code: string): string {
  if (code.length > 1) return String.fromCodePoint(parseInt(code.replace(/[ux{}]/g, ''), 16));
  return ESCAPES[code] ?? ('\\"\'`$/'.includes(code) ? code : `\\${code}`);
}

export function template(at: Span, pieces: (string | Expression)[]): Expression {
  const parts: (string | Expression)[] = [];
  for (const piece of pieces) {
    const last = parts.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') parts[parts.length - 1] += piece;
    else parts.push(piece);
  }
  const [first = ''] = parts;
  const isPlain = parts.length <= 1 && typeof first === 'string';
  return isPlain ? literal(at, first) : { kind: 'template', at, parts };
}

export function regex(at: Span, pattern: string, flags: string): Expression {
  try {
    new RegExp(pattern, flags);
  } catch (error) {
    throw new Refusal(at, (error as Error).message.replace(/^Invalid/, 'invalid'));
  }
  return node('regex', at, { pattern, flags: flags || null });
}

/** `(a)` is `a`, and `(a, b)` is a list. */
export function group(at: Span, items: Expression[]): Expression {
  return items.length > 1 ? { kind: 'list', at, items } : { ...items[0]!, at };
}

export function list(at: Span, items: (Expression | Spread)[], clauses: Clause[] | null): Node {
  const [first] = items;
  // `[x IN list WHERE c]` is the items that match, not a list that holds their list.
  if (items.length === 1 && !clauses && first?.kind === 'query' && first.op === 'filter')
    return first;
  if (!clauses) return { kind: 'list', at, items };
  return { kind: 'comprehension', at, value: onlyItem(at, items), clauses };
}

export function map(at: Span, entries: (Entry | Spread)[], clauses: Clause[] | null): Node {
  if (!clauses) return { kind: 'map', at, entries };
  const { key, value } = onlyItem(at, entries);
  const isBareKey = key.kind === 'literal' && `${key.value}`.length === key.at[3] - key.at[1];
  const isName = isBareKey && typeof key.value === 'string';
  const computed: Expression = isName ? { kind: 'name', at: key.at, name: `${key.value}` } : key;
  return { kind: 'comprehension', at, key: computed, value, clauses };
}

/** `{"a", "b"}` is the call `SET(["a", "b"])`. */
export function set(at: Span, items: Expression[]): Expression {
  return call(at, { kind: 'name', at, name: 'SET' }, [{ value: { kind: 'list', at, items } }]);
}

function onlyItem<Item extends object>(at: Span, items: (Item | Spread)[]): Item {
  const [item] = items;
  if (item && items.length === 1 && (item as Node).kind !== 'spread') return item as Item;
  throw new Refusal(at, 'expected one value before FOR');
}

type Suffix =
  | NodeOf<'call' | 'member' | 'index' | 'slice'>
  | { kind: 'unit'; at: Span; ms: number }
  | { kind: 'optionalIndex'; at: Span; index: Expression }
  | { kind: 'optionalCall'; at: Span; args: Argument[] };

/** Each suffix arrives as its node, less the operand that it applies to. */
export function postfix(head: Expression, suffixes: Suffix[]): Expression {
  let value = head;
  for (const suffix of suffixes) {
    const at = join(head.at, suffix.at);
    if (suffix.kind === 'call') {
      value = bracketedQuery(at, value, suffix.args) ?? call(at, value, suffix.args);
    } else if (suffix.kind === 'member' && !suffix.optional) {
      value = { kind: 'member', at, object: value, name: suffix.name };
    } else if (suffix.kind === 'optionalIndex') {
      value = unlessNull(at, value, (object) => ({
        kind: 'index',
        at,
        object,
        index: suffix.index,
      }));
    } else if (suffix.kind === 'optionalCall') {
      value = unlessNull(at, value, (callee) => call(at, callee, suffix.args));
    } else if (suffix.kind === 'unit') {
      const right: Expression = { ...suffix, kind: 'duration' };
      value = { kind: 'binary', at, op: '*', left: value, right };
    } else {
      value = Object.assign({ kind: suffix.kind, at, object: value }, suffix, { at });
    }
  }
  return value;
}

/** `ANY(x IN list WHERE c)` is `ANY x IN list WHERE c`. */
function bracketedQuery(at: Span, callee: Expression, args: Argument[]): Expression | undefined {
  const inner = args.length === 1 ? args[0]!.value : undefined;
  if (callee.kind !== 'name' || inner?.kind !== 'query' || inner.op !== 'filter') return undefined;
  if (!/^(?:ALL|EVERY|ANY|EXISTS|NONE|all|any)$/.test(callee.name)) return undefined;
  const op = queryOperator(callee.name) as QueryOperator | 'none';
  return query(at, op, inner.variable ?? null, inner.source, inner.condition);
}

/** `a?[i]` and `f?.(x)`, as a function that is called at once, so that `value` is evaluated once. */
function unlessNull(
  at: Span,
  value: Expression,
  use: (held: Expression) => Expression,
): Expression {
  const held: NodeOf<'name'> = { kind: 'name', at: value.at, name: 'the value' };
  const condition: Expression = { kind: 'test', at, value: held, test: 'null' };
  const result = node('conditional', at, { condition, ifTrue: held, ifFalse: use(held) });
  const params = [{ name: held.name, at: held.at }];
  return call(at, { kind: 'lambda', at, params, body: [node('return', at, { value: result })] }, [
    { value },
  ]);
}

export function call(at: Span, callee: Expression, args: Argument[]): NodeOf<'call'> {
  const built: NodeOf<'call'> = { kind: 'call', at, callee, args };
  if (!isPoll(built)) return built;
  for (const arg of args) if (arg.name) arg.name = arg.name.toLowerCase();
  const condition = args.find((arg) => arg.name === 'condition') ?? args.find((arg) => !arg.name);
  const value = condition?.value;
  if (value?.kind === 'literal' && typeof value.value !== 'boolean') {
    throw new Refusal(value.at, 'expected a condition that can be true or false');
  }
  if (value && value.kind !== 'lambda' && value.kind !== 'name' && value.kind !== 'spread') {
    const body = [node('return', value.at, { value })];
    condition.value = { kind: 'lambda', at: value.at, params: [], body };
  }
  return built;
}

/** `AWAIT_ERROR f` is a function, called at once, that checks that `f` fails and gives the error. */
export function awaitError(at: Span, value: Expression): Expression {
  const awaited = node('expression', at, { value: node('await', at, { value }) });
  const variable = 'the error';
  const body = [
    node('fails', at, { body: [awaited], variable }),
    node('return', at, { value: node('name', at, { name: variable }) }),
  ];
  return node('await', at, { value: call(at, { kind: 'lambda', at, params: [], body }, []) });
}

export function query(
  at: Span,
  op: QueryOperator | 'none' | 'last',
  named: string | null,
  source: Expression,
  condition: Expression,
): Expression {
  if (op === 'none') {
    return { kind: 'unary', at, op: 'not', operand: query(at, 'any', named, source, condition) };
  }
  if (op === 'last') {
    const reversed = call(
      source.at,
      { kind: 'member', at: source.at, object: source, name: 'reversed' },
      [],
    );
    return { ...query(at, 'find', named, source, condition), source: reversed } as Expression;
  }
  const used = freeNames([condition]).map(({ name }) => name);
  const variable = used.find((name) => (named ? name === named : standsForItem(name, source)));
  return node('query', at, { op, variable, source, condition });
}

/** `list WHERE c` and `x IN list WHERE c` are `FILTER`. */
export function filtered(at: Span, source: Expression, condition: Expression): Expression {
  if (source.kind === 'binary' && source.op === 'in' && source.left.kind === 'name') {
    return query(at, 'filter', source.left.name, source.right, condition);
  }
  return query(at, 'filter', null, source, condition);
}

/** `FROM 0 TO 4 STEP 2` has its end, which the function `range` leaves out. */
export function range(
  at: Span,
  from: Expression,
  to: Expression,
  step: Expression | null,
): Expression {
  if (!step) return { kind: 'range', at, from, to };
  const end: Expression = { kind: 'binary', at, op: '+', left: to, right: literal(at, 1) };
  return call(
    at,
    { kind: 'name', at, name: 'range' },
    [from, end, step].map((value) => ({ value })),
  );
}

/** `created by the test (a / b)`: the values of those of the variables that the test has set. */
export function thoseDefined(at: Span, names: NodeOf<'name'>[]): Expression {
  const items = names.map((name) => ({ ...name, optional: true as const }));
  const condition: Expression = { kind: 'name', at, name: 'item' };
  return query(at, 'filter', 'item', { kind: 'list', at, items }, condition);
}

/** In `FILTER requests WHERE req.url…`, `req` is the item: it is short for the list's name. */
function standsForItem(name: string, source: Expression): boolean {
  if (name === 'it' || name === 'item') return true;
  if (source.kind !== 'name' && source.kind !== 'member') return false;
  const noun =
    source.name
      .split(/_|(?=[A-Z])/)
      .at(-1)
      ?.toLowerCase() ?? '';
  if (name === noun || name === 'id' || name[0] !== noun[0]) return false;
  let next = 0;
  return [...name].every((letter) => (next = noun.indexOf(letter, next) + 1) > 0);
}

export function http(
  at: Span,
  method: string,
  url: Expression,
  parts: (Header | { body: Expression } | { headers: Expression })[],
): Expression {
  const headers = parts.flatMap((part): (Header | Spread)[] => {
    if ('headers' in part) return [{ kind: 'spread', at: part.headers.at, value: part.headers }];
    return 'name' in part ? [part] : [];
  });
  const [first, second] = parts.filter((part) => 'body' in part);
  if (second) throw new Refusal(second.body.at, 'a request has only one body');
  const body = first?.body;
  return node('http', at, { method, url, headers: headers.length ? headers : null, body });
}
