// Builds the branches and loops that take more than a line of the grammar.
import type { Span } from '../diagnostics/diagnostic.js';
import type { Expression, Node, NodeOf, Pattern, Statement } from './ast.js';
import { assert } from './assertions.js';
import { findNode, isCheck } from './checks.js';
import { call, filtered, literal, node } from './expressions.js';
import { binary, not } from './operators.js';
import { Refusal } from './refusal.js';
import { acts } from './statements.js';

export function either(at: Span, bodies: Statement[][]): Statement {
  if (bodies.length < 2) throw new Refusal(at, 'this EITHER has no OR');
  const canFail = (part: Node) => isCheck(part) || part.kind === 'call' || part.kind === 'await';
  if (!bodies.every((body) => findNode(body, canFail))) {
    throw new Refusal(at, 'a branch of this EITHER has no check, so the whole could not fail');
  }
  return { kind: 'either', at, branches: bodies.map((body) => ({ body })) };
}

/** Under `ASSERT EITHER:`, a bare condition is a check. */
export function asserting(body: Statement[]): Statement[] {
  return body.map((each) =>
    each.kind === 'expression' && !acts(each.value) ? assert(each.at, each.value, null) : each,
  );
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
