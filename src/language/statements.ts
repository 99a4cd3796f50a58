// Builds the statement nodes that take more than a line of the grammar.
import type { Span } from '../diagnostics/diagnostic.js';
import type { Argument, Expression, Node, NodeOf, Parameter, Pattern, Statement } from './ast.js';
import { findNode, isCheck, isComparison } from './checks.js';
import { call, filtered, isPoll, literal, node } from './expressions.js';
import { binary, not } from './operators.js';
import { Refusal } from './refusal.js';

interface Change {
  op?: string;
  value?: Expression;
  body?: Statement[];
}

interface Setting {
  name: 'timeout' | 'interval' | 'condition';
  value: Expression;
}

interface Failure {
  succeeds?: true;
  type?: string;
  variable?: string;
  message?: Expression;
  fields?: Argument[];
  checks?: Expression[] | null;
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
  if (target.kind === 'list') target.items.forEach(pattern);
  else if (target.kind === 'map') {
    for (const entry of target.entries) {
      if ('kind' in entry || entry.key.kind !== 'literal') throw cannotAssign(target);
      pattern(entry.value);
    }
  } else if (target.kind !== 'name') throw cannotAssign(target);
  return target as Pattern;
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

export function either(at: Span, bodies: Statement[][]): Statement {
  if (bodies.length < 2) throw new Refusal(at, 'this EITHER has no OR');
  const canFail = (part: Node) => isCheck(part) || part.kind === 'call' || part.kind === 'await';
  if (!bodies.every((body) => findNode(body, canFail))) {
    throw new Refusal(at, 'a branch of this EITHER has no check, so the whole could not fail');
  }
  return { kind: 'either', at, branches: bodies.map((body) => ({ body })) };
}

/** `REPEAT 5 times UNTIL c` looks at `c` before each turn. */
export function stoppingUnless(condition: Expression | null, body: Statement[]): Statement[] {
  if (!condition) return body;
  return [...guarded(not(condition, condition.at), [{ kind: 'break', at: condition.at }]), ...body];
}

/** `FOR AWAIT x IN stream` asks for the `next()` item until there is none. */
export function forAwait(
  at: Span,
  target: NodeOf<'name'>,
  source: Expression,
  body: Statement[],
): Statement[] {
  const stream: Pattern = { kind: 'name', at: source.at, name: `the stream of ${target.name}` };
  const next = call(source.at, { kind: 'member', at: source.at, object: stream, name: 'next' }, []);
  const arrived = binary('!=', target, literal(target.at, null));
  const turn: Statement[] = [
    { kind: 'assign', at, target, value: { kind: 'await', at: source.at, value: next } },
    ...stoppingUnless(arrived, body),
  ];
  return [
    { kind: 'assign', at, target: stream, value: source },
    { kind: 'while', at, condition: literal(at, true), body: turn },
  ];
}

/** A WHERE that does not name the loop's variable is about the members of each item. */
export function loop(
  at: Span,
  target: Pattern,
  source: Expression,
  condition: Expression | null,
  body: Statement[],
): Statement {
  const isTarget = (part: Node) =>
    part.kind === 'name' && target.kind === 'name' && part.name === target.name;
  if (condition && target.kind === 'name' && !findNode([condition], isTarget)) {
    return { kind: 'for', at, target, source: filtered(source.at, source, condition), body };
  }
  return { kind: 'for', at, target, source, body: guarded(condition, body) };
}

function guarded(condition: Expression | null, body: Statement[]): Statement[] {
  return condition ? [{ kind: 'if', at: condition.at, condition, body }] : body;
}

/** `SWITCH`, as a chain of `IF`. The subject is read for each case, so it may not be a call. */
export function choose(
  at: Span,
  subject: Expression,
  cases: { values: Expression[]; body: Statement[] }[],
  fallback: Statement[] | null,
): Statement {
  if (acts(subject)) throw new Refusal(subject.at, 'expected a variable or a member after SWITCH');
  const chain = cases.reduceRight((otherwise, { values, body }): Statement[] => {
    // Some languages need it to end a case; here it would end a loop.
    if (body.at(-1)?.kind === 'break') throw new Refusal(body.at(-1)!.at, 'a CASE needs no BREAK');
    const condition = binary('in', subject, { kind: 'list', at: values[0]!.at, items: values });
    return [node('if', at, { condition, body, otherwise })];
  }, fallback);
  return chain![0]!;
}

export function assert(at: Span, condition: Expression, message: Expression | null): Statement {
  if (condition.kind === 'list' && condition.items.length === 2 && !message) {
    const [inner, text] = condition.items;
    if (inner!.kind !== 'spread' && isText(text!)) return assert(at, inner!, text);
  }
  return node('assert', at, { condition: checkable(condition), message });
}

export function awaitState(at: Span, condition: Expression): Statement {
  // `AWAIT_STATE(connection, "connected")`.
  const [subject, state, ...rest] = condition.kind === 'list' ? condition.items : [];
  const isEmitter = subject?.kind === 'name' || subject?.kind === 'member';
  if (isEmitter && state && state.kind !== 'spread' && !rest.length) {
    return { kind: 'awaitState', at, condition: binary('==', subject, state) };
  }
  return { kind: 'awaitState', at, condition: checkable(condition) };
}

export function awaitUntil(at: Span, value: Expression): Statement {
  if (isThunk(value)) return { kind: 'awaitUntil', at, condition: value };
  if (value.kind !== 'duration') return { kind: 'awaitUntil', at, condition: checkable(value) };
  const callee = node('name', at, { name: 'WAIT' });
  return effect(at, { kind: 'call', at, callee, args: [{ value }] });
}

const isThunk = (value: Expression) => value.kind === 'lambda' && value.params.length === 0;

/** Refuses a condition that holds whatever happens, such as a sentence in quotes. */
function checkable(condition: Expression): Expression {
  if (condition.kind === 'binary' && (condition.op === 'or' || condition.op === 'and')) {
    for (const side of [condition.left, condition.right]) {
      const isMask = condition.op === 'and' && side.kind === 'literal' && !isText(side);
      if (!isMask) checkable(side);
    }
  }
  if (condition.kind === 'binary' && condition.op === '??' && isComparison(condition.right)) {
    throw new Refusal(condition.at, '?? binds more loosely than a comparison; add brackets');
  }
  const isFixed =
    condition.kind === 'literal'
      ? typeof condition.value !== 'boolean'
      : ['list', 'map', 'lambda', 'template', 'regex', 'duration'].includes(condition.kind);
  if (isFixed) throw new Refusal(condition.at, 'expected a condition that can be true or false');
  return condition;
}

const isEquality = (value: Expression) => value.kind === 'binary' && value.op === '==';

function isText(value: Node): value is NodeOf<'literal' | 'template'> {
  return value.kind === 'template' || (value.kind === 'literal' && typeof value.value === 'string');
}

/** Applies what trails a statement: `WITH timeout: t`, `FAILS WITH e`, `IF c`. */
export function finish(
  at: Span,
  statement: Statement | Statement[],
  settings: Setting[],
  failure: Failure | null,
  guard: Expression | null,
): Statement | Statement[] {
  if (!settings.length && !failure && !guard) return statement;
  let body = [statement].flat();
  for (const setting of settings) applySetting(body[0]!, setting);
  if (failure?.succeeds) body = succeeds(at, body[0]!);
  else if (failure) body = fails(at, body, failure);
  return guard ? { kind: 'if', at, condition: guard, body } : body;
}

function applySetting(target: Node, { name, value }: Setting): void {
  const isWait = target.kind === 'awaitState' || target.kind === 'awaitUntil';
  if (isWait && name === 'condition') {
    target.condition = binary('and', target.condition, value);
  } else if (target.kind === 'call') {
    target.args.push({ name, value });
  } else if (target.kind === 'await' && isPoll(target.value)) {
    applySetting(target.value, { name, value });
  } else if ((isWait || target.kind === 'await') && name === 'timeout') {
    target.timeout = value;
  } else if (target.kind === 'awaitUntil') {
    target.interval = value;
  } else if (target.kind === 'expression' || target.kind === 'assign') {
    applySetting(target.value, { name, value });
  } else {
    throw new Refusal(value.at, `this statement takes no ${name}`);
  }
}

export function fails(at: Span, operations: Statement[], failure: Failure): Statement[] {
  const { type, variable = 'error', message, fields = [] } = failure;
  const member = (name: string, where: Span): NodeOf<'member'> => {
    const object: Expression = { kind: 'name', at: where, name: variable };
    return { kind: 'member', at: where, object, name };
  };
  const checks = (failure.checks ?? []).map((check) => aboutError(check, variable, member));
  if (message) checks.push(binary('contains', member('message', message.at), message));
  for (const { name, value } of fields) {
    if (!name || value.kind === 'spread') throw new Refusal(value.at, 'expected "name: value"');
    checks.push(binary('==', member(name, value.at), value));
  }
  // `ASSERT op() THROWS` is about `op`, but an ASSERT among other statements stays a check.
  const isCheckInBlock = ({ kind }: Statement) => kind === 'assert' && operations.length > 1;
  const body = operations.map((each) => (isCheckInBlock(each) ? each : awaited(each)));
  return [
    node('fails', at, { body, variable, type }),
    ...checks.map((check) => assert(check.at, check, null)),
  ];
}

/** The check is that the operation raised nothing, so it holds once the wait is over. */
export function succeeds(at: Span, statement: Statement): Statement[] {
  const operation = awaited(statement);
  const future = operation.kind === 'expression' && operation.value;
  if (future && future.kind === 'await' && future.value.kind === 'name') {
    return [
      operation,
      assert(at, { kind: 'is', at, value: future.value, types: ['resolved'] }, null),
    ];
  }
  if (!future || future.kind !== 'await' || future.value.kind !== 'call') {
    throw new Refusal(statement.at, 'expected a call that can succeed or fail');
  }
  return [operation, assert(at, literal(at, true), null)];
}

function awaited(statement: Statement): Statement {
  const { kind, at } = statement;
  if (kind !== 'assert' && kind !== 'expression') return statement;
  const written = kind === 'assert' ? statement.condition : statement.value;
  const value = isThunk(written) ? call(written.at, written, []) : written;
  const future = value.kind === 'await' ? value : node('await', value.at, { value });
  return { kind: 'expression', at, value: future };
}

/** In `THROWS WITH code == 1`, the name that opens each comparison is a member of the error. */
function aboutError(
  check: Expression,
  variable: string,
  member: (name: string, at: Span) => Expression,
): Expression {
  const visit = (part: Expression): Expression => aboutError(part, variable, member);
  switch (check.kind) {
    case 'name':
      return check.name === variable ? check : member(check.name, check.at);
    case 'binary': {
      const isLogical = check.op === 'and' || check.op === 'or';
      const hasTwoSubjects = isLogical || (check.op === 'in' && check.left.kind === 'literal');
      const right = hasTwoSubjects ? visit(check.right) : check.right;
      return { ...check, left: visit(check.left), right };
    }
    case 'unary':
      return { ...check, operand: visit(check.operand) };
    case 'test':
    case 'is':
      return { ...check, value: visit(check.value) };
    case 'member':
      return { ...check, object: visit(check.object) };
    default:
      return check;
  }
}

export function typeOrVariable(name: string): Failure {
  return /^[A-Z]/.test(name) ? { type: name } : { variable: name };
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

function acts(value: Expression): boolean {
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
