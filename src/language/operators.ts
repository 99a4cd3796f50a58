// Precedence, and the folding of every spelling of a comparison into few nodes.
import type { Span } from '../diagnostics/diagnostic.js';
import type { BinaryOperator, Expression, NodeOf } from './ast.js';
import { call, join, literal, node, query } from './expressions.js';
import { Refusal } from './refusal.js';

/** A comparison that still waits for its left operand. */
type Comparison = (left: Expression, at: Span) => Expression;
type Operation = [operator: string, right: Expression];

const LOOSEST_FIRST = [
  'implies',
  '??',
  'or',
  'and',
  '.. ..<',
  '|',
  '^',
  '&',
  '<< >>',
  '+ -',
  '* / %',
  '**',
];
const PRECEDENCE = new Map(
  LOOSEST_FIRST.flatMap((level, rank) => level.split(' ').map((op) => [op, rank] as const)),
);

export function binary(op: BinaryOperator, left: Expression, right: Expression): Expression {
  return { kind: 'binary', at: join(left.at, right.at), op, left, right };
}

export function not(operand: Expression, at: Span): Expression {
  return { kind: 'unary', at, op: 'not', operand };
}

export function unary(at: Span, op: string, operand: Expression): Expression {
  if (op === '!') return not(operand, at);
  if (op === '-' && operand.kind === 'literal' && typeof operand.value === 'number') {
    // JSON has no negative zero.
    if (operand.value !== 0) return literal(at, -operand.value);
  }
  return node('unary', at, { op: op.toLowerCase(), operand });
}

export function climb(head: Expression, tail: Operation[]): Expression {
  let next = 0;
  const take = (left: Expression, lowest: number): Expression => {
    for (let step = tail[next]; step && PRECEDENCE.get(step[0])! >= lowest; step = tail[next]) {
      const [op, operand] = step;
      next++;
      left = apply(op, left, take(operand, PRECEDENCE.get(op)! + (op === '**' ? 0 : 1)));
    }
    return left;
  };
  return take(head, 0);
}

function apply(op: string, left: Expression, right: Expression): Expression {
  if (op === 'implies') return binary('or', not(left, left.at), right);
  if (!op.startsWith('..')) return binary(op as BinaryOperator, left, right);
  const to = op === '..' ? right : binary('-', right, literal(right.at, 1));
  return { kind: 'range', at: join(left.at, right.at), from: left, to };
}

/** In `a CONTAINS "x" OR "y"` the comparison reaches "y" too: alone, "y" would always hold. */
export function logical(head: Expression, tail: Operation[]): Expression {
  const steps: Operation[] = [['', head]];
  let model = head;
  for (const [op, operand] of tail) {
    const isNegated = model.kind === 'unary' && model.op === 'not';
    const repeated =
      op === '??' || op === 'implies'
        ? undefined
        : repeat(isNegated ? operandOf(model) : model, op, operand);
    if (!repeated) {
      steps.push([op, (model = operand)]);
      continue;
    }
    const isUnequal = repeated.kind === 'binary' && repeated.op === '!=';
    if (isUnequal || (isNegated && op === 'and')) {
      throw new Refusal(operand.at, `expected a whole comparison after ${op.toUpperCase()}`);
    }
    const last = steps.at(-1)!;
    const joined = binary(op as BinaryOperator, isNegated ? operandOf(last[1]) : last[1], repeated);
    last[1] = isNegated ? not(joined, joined.at) : joined;
  }
  return climb(steps[0]![1], steps.slice(1));
}

const operandOf = (negation: Expression) => (negation as NodeOf<'unary'>).operand;

function repeat(model: Expression, op: string, operand: Expression): Expression | undefined {
  const at = join(model.at, operand.at);
  if (
    model.kind === 'is' &&
    op === 'or' &&
    operand.kind === 'name' &&
    /^[A-Z]/.test(operand.name)
  ) {
    return { kind: 'is', at, value: model.value, types: [operand.name] };
  }
  if (model.kind === 'test' && op === 'or' && operand.kind === 'name') {
    // Other qualities, such as `complete`, are likely names of variables.
    if (/^(empty|absent|unset)$/i.test(operand.name)) return quality(operand.name)(model.value, at);
  }
  if (model.kind !== 'binary' || PRECEDENCE.has(model.op) || !isFixed(operand)) return undefined;
  // A constant with a name may be a flag, so it must stand beside a value of its own sort.
  const isNamed = operand.kind === 'name' || operand.kind === 'member';
  if (isNamed && (op === 'and' || model.right.kind !== operand.kind)) return undefined;
  if (model.op === 'in' && isFixed(model.left)) return undefined;
  return { ...model, at, right: operand };
}

/** A value that is the same on every run, and so cannot be meant as a condition. */
function isFixed(value: Expression): boolean {
  if (value.kind === 'literal') return typeof value.value !== 'boolean';
  if (value.kind === 'name') return /^[A-Z][A-Z_]+$/.test(value.name);
  if (value.kind === 'member') {
    return value.object.kind === 'name' && /^[A-Z][a-z]/.test(value.object.name);
  }
  return value.kind === 'template' || value.kind === 'regex' || value.kind === 'list';
}

export function negated(test: Comparison): Comparison {
  return (left, at) => not(test(left, at), at);
}

export function comparison(op: string, right: Expression, ignoreCase?: unknown): Comparison {
  if (op === '!==') return negated(comparison('same', right, ignoreCase));
  if (op === '===') return comparison('same', right, ignoreCase);
  return (left, at) => node('binary', at, { op, left, right, ignoreCase: ignoreCase && true });
}

/** `a < b`, or `a < b < c`. */
export function ordering(op: string, middle: Expression, next: Operation | null): Comparison {
  const first = comparison(op, middle);
  if (!next) return first;
  const second = binary(next[0] as BinaryOperator, middle, next[1]);
  return (left) => binary('and', first(left, join(left.at, middle.at)), second);
}

export function between(low: Expression, high: Expression): Comparison {
  return (value) => binary('and', binary('>=', value, low), binary('<=', value, high));
}

export function near(middle: Expression, margin: Expression): Comparison {
  return (value) => binary('<=', builtin('abs', binary('-', value, middle)), margin);
}

function builtin(name: string, value: Expression): Expression {
  return call(value.at, { kind: 'name', at: value.at, name }, [{ value }]);
}

export function hasLength(length: Expression): Comparison {
  return (object) => binary('==', builtin('length', object), length);
}

export function hasFlag(flag: Expression): Comparison {
  return (flags) => binary('==', binary('&', flags, flag), flag);
}

/** An empty list is not "all equal": a check on it would say nothing. */
export const allEqual: Comparison = (items, at) =>
  binary('==', builtin('count_unique', items), literal(at, 1));

export function containsEach(op: 'all' | 'any', items: Expression): Comparison {
  return (container, at) => {
    const item: Expression = { kind: 'name', at: items.at, name: 'the item' };
    return query(at, op, item.name, items, binary('contains', container, item));
  };
}

export function nonEmpty(type: Comparison | null): Comparison {
  const filled = negated(test('empty'));
  return type ? (value, at) => binary('and', type(value, at), filled(value, at)) : filled;
}

const test =
  (name: NodeOf<'test'>['test']): Comparison =>
  (value, at) => ({ kind: 'test', at, value, test: name });

const QUALITIES = new Map<string, Comparison>([
  ...['null', 'none', 'nil', 'undefined', 'absent', 'unset'].map(
    (word) => [word, test('null')] as const,
  ),
  ...['set', 'present', 'defined'].map((word) => [word, negated(test('null'))] as const),
  ...['complete', 'completed'].map((word) => [word, test('complete')] as const),
  ...['unique', 'distinct'].map((word) => [word, test('unique')] as const),
  ['empty', test('empty')],
]);

/** `IS SET` is a quality, but `IS Set` names a type. */
export function isQuality(word: string): boolean {
  return word !== 'Set' && QUALITIES.has(word.toLowerCase());
}

export function quality(word: string): Comparison {
  return QUALITIES.get(word.toLowerCase())!;
}

export function encoded(encoding: string): Comparison {
  const letter = /url/i.test(encoding) ? '[A-Za-z0-9_-]' : '[A-Za-z0-9+/]';
  const pattern = `^(?=.)(?:${letter}{4})*(?:${letter}{2}(?:==)?|${letter}{3}=?)?$`;
  return (left, at) => comparison('matches', { kind: 'regex', at, pattern })(left, at);
}

export function valid(format: string): Comparison {
  if (format.toUpperCase() === 'JSON') return (text) => builtin('is_json', text);
  const pattern = '^[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}$';
  return (text, at) => comparison('matches', { kind: 'regex', at, pattern, flags: 'i' })(text, at);
}

export function jsonOf(type: string): Comparison {
  return (value, at) => ({ kind: 'is', at, value, types: [type.toLowerCase()] });
}

export function sameItems(items: Expression): Comparison {
  return (list, at) =>
    call(at, { kind: 'name', at, name: 'same_items' }, [{ value: list }, { value: items }]);
}
