import type { Expression } from '../language/ast.js';
import type { Step, Value } from '../values/value.js';
import { readIndex, readMember, readSlice } from './expressions/access.js';
import { awaitValue } from './expressions/await.js';
import { call, readFixture, sendRequest } from './expressions/call.js';
import { Closure } from './expressions/closure.js';
import { comprehend, query } from './expressions/iteration.js';
import { buildList, buildMap, buildRange, buildText } from './expressions/literals.js';
import { readName } from './expressions/name.js';
import { binary, conditional, unary } from './expressions/operators.js';
import { testType, testValue } from './expressions/predicates.js';
import { Regex } from './operations/regex.js';
import { placed, type Frame } from './runtime.js';

/** Every expression passes through here, to be counted, recorded and given a position. */
export function* evaluate(node: Expression, frame: Frame): Step {
  try {
    frame.runtime.spend(1);
    const value =
      node.kind === 'literal'
        ? node.value
        : node.kind === 'name'
          ? readName(node, frame)
          : yield* dispatch(node, frame);
    frame.seen?.set(node, value);
    return value;
  } catch (error) {
    throw placed(error, frame, node);
  }
}

/** Evaluates and converts. A value of the wrong kind is blamed on `node`. */
export function* evaluateAs<T>(
  convert: (value: Value) => T,
  node: Expression,
  frame: Frame,
): Step<T> {
  const value = yield* evaluate(node, frame);
  try {
    return convert(value);
  } catch (error) {
    throw placed(error, frame, node);
  }
}

function dispatch(node: Exclude<Expression, { kind: 'literal' | 'name' }>, frame: Frame): Step {
  switch (node.kind) {
    case 'member':
      return readMember(node, frame);
    case 'call':
      return call(node, frame);
    case 'binary':
      return binary(node, frame);
    case 'index':
      return readIndex(node, frame);
    case 'map':
      return buildMap(node, frame);
    case 'list':
      return buildList(node.items, frame);
    case 'template':
      return buildText(node, frame);
    case 'await':
      return awaitValue(node, frame);
    case 'unary':
      return unary(node, frame);
    case 'test':
      return testValue(node, frame);
    case 'is':
      return testType(node, frame);
    case 'conditional':
      return conditional(node, frame);
    case 'range':
      return buildRange(node, frame);
    case 'slice':
      return readSlice(node, frame);
    case 'comprehension':
      return comprehend(node, frame);
    case 'query':
      return query(node, frame);
    case 'http':
      return sendRequest(node, frame);
    case 'fixture':
      return readFixture(node, frame);
    case 'lambda':
      return ready(new Closure('lambda', node, frame));
    case 'duration':
      return ready(node.ms);
    case 'regex':
      return ready(new Regex(node.pattern, node.flags));
  }
}

function* ready(value: Value): Step {
  return value;
}
