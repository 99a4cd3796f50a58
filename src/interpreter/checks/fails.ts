import type { NodeOf, Statement } from '../../language/ast.js';
import { Raised } from '../../values/errors.js';
import { format } from '../../values/format.js';
import { HostObject, type Step } from '../../values/value.js';
import { evaluate, execute } from '../evaluator.js';
import { catching } from '../operations/raise.js';
import { faultAt, quote, type Frame } from '../runtime.js';
import { isErrorOfType, noteSkipped } from '../statements/try.js';

export function* expectFailure(node: NodeOf<'fails'>, frame: Frame): Step {
  yield* frame.runtime.host.deliver();
  refuseExpectedValue(node, frame);
  // A test that goes on past this check, because it is pinned, finds no error in the variable.
  frame.scope.assign(node.variable, frame.scope.get(node.variable) ?? null, frame.file);
  const inner = { ...frame, activation: frame.activation ?? { body: node.body } };
  const outcome = yield* catching(attempt(node.body, inner));
  const operation = node.body.at(-1) ?? node;
  frame.scope.assign(node.variable, outcome instanceof Raised ? outcome.value : null, frame.file);
  if (!(outcome instanceof Raised)) {
    const message = `${quote(frame, operation)} succeeded, expected it to fail`;
    throw faultAt(frame, operation, 'failed', message, 'did not fail');
  }
  if (node.type !== undefined && !isErrorOfType(frame, outcome, node.type)) {
    const label = `failed with ${format(outcome.value)}`;
    const message = `${quote(frame, operation)} ${label}, expected ${node.type}`;
    throw faultAt(frame, operation, 'failed', message, label);
  }
  noteSkipped(node.body, outcome, inner);
  frame.runtime.caught.add(outcome.value);
  frame.runtime.observer?.saw(node.variable, outcome.value);
  return null;
}

/** A record is built only once it is looked into, and `Type(…) FAILS WITH` is about building it. */
function* attempt(body: Statement[], frame: Frame): Step<unknown> {
  const [only] = body;
  const awaited = body.length === 1 && only?.kind === 'expression' ? only.value : null;
  const call = awaited?.kind === 'await' && awaited.value.kind === 'call' ? awaited.value : null;
  const constructs = call?.callee.kind === 'name' && /^[A-Z]/.test(call.callee.name);
  if (!awaited || !constructs) return yield* execute(body, frame);
  const value = yield* evaluate(awaited, frame);
  return value instanceof HostObject && value.contents();
}

/** `FAILS WITH wanted` reads as a comparison, but would only overwrite `wanted`. */
function refuseExpectedValue(node: NodeOf<'fails'>, frame: Frame): void {
  const { variable } = node;
  const value = frame.scope.get(variable) ?? null;
  if (variable === 'error' || value === null || frame.runtime.caught.has(value)) return;
  const message = `${variable} already has a value; give the error a new name, and then compare it`;
  throw faultAt(frame, node, 'invalid', message);
}
