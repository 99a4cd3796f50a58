// Builds assignments, calls and definitions, and settles what a statement is for.
import type { Span } from '../diagnostics/diagnostic.js';
import type { Entry, Expression, Node, NodeOf, Parameter, Pattern, Statement } from './ast.js';
import { isComparison } from './checks.js';
import { call, isPoll, literal, node } from './expressions.js';
import { binary } from './operators.js';
import { Refusal } from './refusal.js';

interface Change {
  op?: string;
  value?: Expression;
  body?: Statement[];
}

/** An expression, with the assignment or block that follows it. */
export function effect(at: Span, target: Expression, change?: Change | null): Statement {
  if (!change) return { kind: 'expression', at, value: target };
  // What is assigned under a clock is used after it, so its block is a branch, not a function.
  if (change.body && isWithClock(target))
    return node('if', at, { condition: target, body: change.body });
  if (change.body) return { kind: 'expression', at, value: withBlock(at, target, change.body) };
  const isPlace = target.kind === 'member' || target.kind === 'index';
  if (change.op && !isPlace && target.kind !== 'name') throw cannotAssign(target);
  if (change.op === '??') return effect(at, target, { value: binary('??', target, change.value!) });
  const op = change.op || null;
  return node('assign', at, {
    target: isPlace ? target : pattern(target),
    op,
    value: change.value,
  });
}

const cannotAssign = ({ at }: Node) => new Refusal(at, 'expected a name to assign to');

function isWithClock(header: Expression): boolean {
  if (header.kind !== 'call' || header.callee.kind !== 'name') return false;
  return header.callee.name.toUpperCase() === 'WITH_CLOCK';
}

function withBlock(at: Span, header: Expression, body: Statement[]): Expression {
  if (header.kind === 'await') return { ...header, at, value: withBlock(at, header.value, body) };
  if (header.kind !== 'call') throw new Refusal(header.at, 'this does not start a block');
  const value: Expression = { kind: 'lambda', at, params: [], body };
  if (isPoll(header)) returning(body, true);
  const block = isPoll(header) ? { name: 'condition', value } : { value };
  return { ...header, at, args: [...header.args, block] };
}

export function pattern(target: Node): Pattern {
  if (target.kind === 'list') {
    const rest = restOf(target.items.at(-1));
    if (rest) target.items.splice(-1, 1, rest);
    target.items.forEach(pattern);
  } else if (target.kind === 'map') {
    const rest = restOf(target.entries.at(-1));
    if (rest) target.entries.splice(-1, 1, { key: literal(rest.at, '...'), value: rest });
    for (const entry of target.entries) {
      if ('kind' in entry || entry.key.kind !== 'literal') throw cannotAssign(target);
      pattern(entry.value);
    }
  } else if (target.kind !== 'name') throw cannotAssign(target);
  return target as Pattern;
}

function restOf(last: Node | Entry | undefined): (NodeOf<'name'> & Pattern) | null {
  const isRest = last && 'kind' in last && last.kind === 'spread';
  return isRest && last.value.kind === 'name' ? { ...last.value, rest: true } : null;
}

export function unpack(at: Span, target: Pattern, items: Expression[]): Statement {
  const value: Expression = items.length > 1 ? { kind: 'list', at, items } : items[0]!;
  return { kind: 'assign', at, target, value };
}

export function method(at: Span, object: Expression, name: string, value: Expression): Statement {
  return effect(at, call(at, { kind: 'member', at, object, name }, [{ value }]));
}

/** `DELETE map[key]` and `DELETE map.key`. */
export function remove(at: Span, place: Expression): Statement {
  if (place.kind === 'index') return method(at, place.object, 'remove', place.index);
  if (place.kind === 'member')
    return method(at, place.object, 'remove', literal(place.at, place.name));
  throw new Refusal(place.at, 'expected a key of a map to remove');
}

/** A function gives the value that it ends on; a call counts only as the whole of a `=>` body. */
export function returning(body: Statement[], isArrow = false): Statement[] {
  const last = body.at(-1);
  if (last?.kind === 'expression' && ((isArrow && body.length === 1) || givesValue(last.value))) {
    body[body.length - 1] = { kind: 'return', at: last.at, value: last.value };
  }
  return body;
}

const givesValue = (value: Expression) => !acts(value) && !withoutLeadingAwait(value);

export function acts(value: Expression): boolean {
  if (value.kind === 'conditional') return acts(value.ifTrue) || acts(value.ifFalse);
  if (value.kind === 'call') return !isQuestion(value.callee);
  return ['await', 'http', 'comprehension'].includes(value.kind);
}

const QUESTION =
  /^(contains\w*|includes|(starts|ends)_?with|matches|equals|any|some|all|every|none)$/i;

/** `list.contains(x)` has no effect, so its answer must be used. `Future.all(…)` is no question. */
function isQuestion(callee: Expression): boolean {
  if (callee.kind !== 'member' || !QUESTION.test(callee.name)) return false;
  return callee.object.kind !== 'name' || !/^[A-Z][a-z]/.test(callee.object.name);
}

/**
 * Settles a statement that only computes a value: `AWAIT a == b` waits for the comparison, and
 * any other, such as a comparison with no ASSERT, is refused rather than run unchecked.
 */
export function settle(statement: NodeOf<'expression'>): void {
  if (acts(statement.value)) return;
  const condition = withoutLeadingAwait(statement.value);
  if (!condition) {
    const advice = isComparison(statement.value)
      ? `to check it, put ASSERT before it${isEquality(statement.value) ? '; to assign, use =' : ''}`
      : 'expected a call, an assignment or a check';
    throw new Refusal(statement.at, `this does nothing: ${advice}`);
  }
  Reflect.deleteProperty(statement, 'value');
  Object.assign(statement, { kind: 'awaitUntil', condition });
}

const isEquality = (value: Expression) => value.kind === 'binary' && value.op === '==';

function withoutLeadingAwait(value: Expression): Expression | undefined {
  if (value.kind === 'await') {
    const callsMethod = value.value.kind === 'call' && value.value.callee.kind === 'member';
    return callsMethod ? value : value.value;
  }
  const field = LEADING_OPERAND[value.kind];
  const operand = field && withoutLeadingAwait(value[field as never]);
  return operand ? { ...value, [field]: operand } : undefined;
}

const LEADING_OPERAND: Partial<Record<Expression['kind'], string>> = {
  binary: 'left',
  unary: 'operand',
  test: 'value',
  is: 'value',
  query: 'source',
};

export function definition(
  at: Span,
  name: string,
  params: Parameter[],
  body: Statement[] | null,
): Statement {
  if (!body) return { kind: 'declaration', at, keyword: 'function', name };
  return { kind: 'function', at, name, params, body: returning(body) };
}

export function hook(at: Span, when: string, scope: string, body: Statement[]): Statement {
  const isAll = scope.toLowerCase() === 'all';
  return node('hook', at, { when: when.toLowerCase(), scope: isAll ? 'all' : 'each', body });
}

export function declaration(at: Span, keyword: string, name: string, lines: string[]): Statement {
  if (lines.some((line) => /^(ASSERT|AWAIT_STATE)\b/.test(line))) {
    throw new Refusal(at, `this ${keyword} only illustrates, so the check in it would not run`);
  }
  const members = lines.flatMap((line) => /^\w+/.exec(line) ?? []);
  return { kind: 'declaration', at, keyword: keyword.toLowerCase(), name, members };
}
