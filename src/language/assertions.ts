// Builds the statements that check something, and applies what trails a statement.
import type { Span } from '../diagnostics/diagnostic.js';
import type { Argument, Expression, Node, NodeOf, Statement } from './ast.js';
import { isComparison } from './checks.js';
import { call, isPoll, literal, node } from './expressions.js';
import { binary } from './operators.js';
import { Refusal } from './refusal.js';
import { effect } from './statements.js';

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
