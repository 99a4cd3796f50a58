import type { Argument, NodeOf } from '../../language/ast.js';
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
import { Call } from '../operations/native.js';
import { runCheck } from '../checks/check-log.js';
import { refuseUnknownConstants } from '../checks/constants.js';
import { pollCall } from '../checks/poll.js';
import { evaluate, evaluateAs } from '../evaluator.js';
import { callMethod } from '../methods/index.js';
import { append, dataOf, itemsOf } from '../operations/collections.js';
import { refuseForbidden } from '../operations/members.js';
import { toText } from '../operations/scalars.js';
import { faultAt, quote, type Frame } from '../runtime.js';
import { receiver } from './access.js';
import { passedFunction, readFunction } from './name.js';

export function* call(node: NodeOf<'call'>, frame: Frame): Step {
  const { callee } = node;
  if (callee.kind === 'member') {
    const object = yield* receiver(callee.object, frame, callee);
    if (object === null) return null;
    const args = yield* evaluateArguments(node.args, frame);
    if (Array.isArray(object) && /^(contains|includes|indexOf)$/.test(callee.name)) {
      for (const { value } of node.args) refuseUnknownConstants(object, value, frame);
    }
    if (!(object instanceof HostObject)) {
      return yield* callMethod(object, callee.name, new Call(callee.name, args, frame.runtime));
    }
    refuseForbidden(callee.name);
    return yield* object.call(callee.name, args);
  }
  // A poll is a check, so it keeps its meaning even where a spec writes out its own definition.
  const poll = callee.kind === 'name' && POLLS.get(callee.name);
  if (poll) return yield* runCheck(node, frame, pollCall(node, frame, poll.retriesErrors));

  const target =
    callee.kind === 'name' ? readFunction(callee, frame) : yield* evaluate(callee, frame);
  const step = invoke(target, yield* evaluateArguments(node.args, frame));
  if (step) return yield* step;
  const message = `${quote(frame, callee)} is ${kindOf(target)}, which cannot be called`;
  throw faultAt(frame, callee, target instanceof EnumValue ? 'invalid' : 'failed', message);
}

export function* sendRequest(node: NodeOf<'http'>, frame: Frame): Step {
  const url = yield* evaluateAs(toText, node.url, frame);
  const headers = new Dict();
  for (const { name, value } of node.headers ?? []) {
    headers.set(name, yield* evaluateAs(toText, value, frame));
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

function* evaluateArguments(written: Argument[], frame: Frame): Step<Args> {
  const args = positional();
  for (const { name, value: node } of written) {
    if (node.kind === 'spread') {
      const spread = dataOf(yield* evaluate(node.value, frame));
      if (spread instanceof Dict) for (const [key, item] of spread) args.named.set(key, item);
      else append(args.positional, itemsOf(spread));
      continue;
    }
    const value = passedFunction(node, frame) ?? (yield* evaluate(node, frame));
    if (name === undefined) args.positional.push(value);
    else args.named.set(name, value);
  }
  return args;
}
