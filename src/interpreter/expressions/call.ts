import type { Argument, Expression, NodeOf } from '../../language/ast.js';
import { isCheck } from '../../language/checks.js';
import { Fault } from '../../values/errors.js';
import { kindOf } from '../../values/format.js';
import { Future } from '../../values/future.js';
import {
  Callable,
  Dict,
  EnumValue,
  HostObject,
  positional,
  type Args,
  type Step,
  type Value,
} from '../../values/value.js';
import { POLLS } from '../builtins/index.js';
import { Completer } from '../methods/future.js';
import { asDict } from '../methods/keyed.js';
import { Call } from '../operations/native.js';
import { runCheck } from '../checks/check-log.js';
import { refuseUnknownConstants } from '../checks/constants.js';
import { pollCall } from '../checks/poll.js';
import { evaluate, evaluateAs } from '../evaluator.js';
import { callMethod, hasMethod } from '../methods/index.js';
import { append, dataOf, itemsOf } from '../operations/collections.js';
import { refuseForbidden } from '../operations/members.js';
import { toText } from '../operations/scalars.js';
import { faultAt, quote, type Frame } from '../runtime.js';
import { receiver } from './access.js';
import { isLeaf, readLeaf } from './leaf.js';
import { passedFunction, readFunction } from './name.js';

/** The SDK swallows the errors of the functions that these are given. */
const LISTENING = new Set(['on', 'once', 'whenState', 'listen', 'subscribe']);

const BUILTIN_QUESTION = /^(?:all|any|contains|is_?empty|deep_?equals?|(?:starts|ends)_?with)$/i;

/** An expression that stands as a statement. */
export function forEffect(node: Expression, frame: Frame): Step {
  const value = node.kind === 'await' && isCheck(node.value) && !node.timeout ? node.value : node;
  return value.kind === 'call' ? call(value, frame, true) : evaluate(value, frame);
}

export function* call(node: NodeOf<'call'>, frame: Frame, dropsResult = false): Step {
  const { callee } = node;
  if (callee.kind === 'member') {
    const object = yield* receiver(callee.object, frame, callee);
    if (object === null) return null;
    const args = yield* evaluateArguments(node.args, frame);
    if (Array.isArray(object) && /^(contains|includes|indexOf)$/.test(callee.name)) {
      for (const { value } of node.args) refuseUnknownConstants(object, value, frame);
    }
    if (object instanceof Future ? dropsResult : LISTENING.has(callee.name)) {
      for (const value of [...args.positional, ...args.named.values()]) {
        frame.runtime.callLog.note(value, { source: object });
      }
    }
    if (!(object instanceof HostObject)) {
      return yield* callMethod(object, callee.name, new Call(callee.name, args, frame.runtime));
    }
    refuseForbidden(callee.name);
    return yield* object.call(callee.name, args);
  }
  // A poll is a check, so it keeps its meaning even where a spec writes out its own definition.
  const poll = callee.kind === 'name' && POLLS.get(callee.name);
  if (poll) {
    const options = { ...poll, givesResult: !dropsResult };
    return yield* runCheck(node, frame, pollCall(node, frame, options));
  }

  const target =
    callee.kind === 'name' ? readFunction(callee, frame) : yield* evaluate(callee, frame);
  if (dropsResult && isQuestion(target)) {
    throw faultAt(frame, node, 'invalid', 'this does nothing: to check it, put ASSERT before it');
  }
  const step = invoke(target, yield* evaluateArguments(node.args, frame));
  if (step) return yield* step;
  const message = `${quote(frame, callee)} is ${kindOf(target)}, which cannot be called`;
  throw faultAt(frame, callee, target instanceof EnumValue ? 'invalid' : 'failed', message);
}

function isQuestion(target: Value): boolean {
  if (!(target instanceof Callable)) return false;
  return target.onlyCompares || (target.arity === null && BUILTIN_QUESTION.test(target.name));
}

export function* sendRequest(node: NodeOf<'http'>, frame: Frame): Step {
  const url = yield* evaluateAs(toText, node.url, frame);
  const headers = new Dict();
  for (const header of node.headers ?? []) {
    if ('name' in header) headers.set(header.name, yield* evaluateAs(toText, header.value, frame));
    else
      for (const [name, value] of yield* evaluateAs(asDict, header.value, frame))
        headers.set(name, toText(value));
  }
  const body = node.body ? yield* evaluate(node.body, frame) : null;
  return yield* callLibrary(frame, 'http_request', node.method, url, headers, body);
}

export function readFixture(node: NodeOf<'fixture'>, frame: Frame): Step {
  return callLibrary(frame, 'read_fixture', node.path);
}

function* callLibrary({ runtime }: Frame, name: string, ...values: Value[]): Step {
  const step = invoke(runtime.globals.lookup(name) ?? null, positional(...values));
  if (!step) throw new Fault('invalid', `nothing defines ${name}, which this needs`);
  const result = yield* step;
  return result instanceof Future ? yield* runtime.host.wait(result, name) : result;
}

function invoke(target: Value, args: Args): Step | undefined {
  if (target instanceof Callable) return target.call(args);
  return target instanceof HostObject || target instanceof EnumValue
    ? target.invoke?.(args)
    : undefined;
}

/** A method of a collection or a completer that is passed by name, as in `connection.on(changes.append)`. */
function passedMethod(node: Expression, { scope, runtime }: Frame): Callable | undefined {
  if (node.kind !== 'member' || node.object.kind !== 'name') return undefined;
  const { name } = node;
  const target = scope.get(node.object.name);
  if (!Array.isArray(target) && !(target instanceof Set) && !(target instanceof Completer))
    return undefined;
  if (!hasMethod(target, name) || /^(first|last|count)$/.test(name)) return undefined;
  return new Callable(name, (args) =>
    callMethod(target, name, new Call(name, positional(...args.positional.slice(0, 1)), runtime)),
  );
}

function* evaluateArguments(written: Argument[], frame: Frame): Step<Args> {
  const args = positional();
  for (const argument of written) {
    const { name, value: node } = argument;
    if (node.kind === 'spread') {
      const spread = dataOf(yield* evaluate(node.value, frame));
      if (spread instanceof Dict) for (const [key, item] of spread) args.named.set(key, item);
      else append(args.positional, itemsOf(spread));
      continue;
    }
    const value =
      passedFunction(node, frame) ??
      passedMethod(node, frame) ??
      (isLeaf(node) ? readLeaf(node, frame) : yield* evaluate(node, frame));
    frame.runtime.callLog.note(value, { handedOn: true });
    if (name === undefined) args.positional.push(value);
    else if (!args.named.has(name) || written.find((other) => other.name === name) === argument)
      args.named.set(name, value);
    else throw faultAt(frame, node, 'invalid', `${name} is given twice`);
  }
  return args;
}
