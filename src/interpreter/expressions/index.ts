import type { Expression } from '../../language/ast.js';
import type { Step, Value } from '../../values/value.js';
import { readIndex, readMember, readSlice } from './access.js';
import { awaitValue } from './await.js';
import { call, readFixture, sendRequest } from './call.js';
import { Closure } from './closure.js';
import { comprehend, query } from './iteration.js';
import { isLeaf, readLeaf } from './leaf.js';
import { buildList, buildMap, buildRange, buildText } from './literals.js';
import { binary, conditional, unary } from './operators.js';
import { testType, testValue } from './predicates.js';
import { Regex } from '../operations/regex.js';
import { placed, type Frame } from '../runtime.js';

/** Each expression is counted, recorded and given a position, here or in `readLeaf`. */
export function* evaluate(node: Expression, frame: Frame): Step {
  if (isLeaf(node)) return readLeaf(node, frame);
  try {
    frame.runtime.spend(1);
    const value = yield* dispatch(node, frame);
    frame.seen?.set(node, value);
    return value;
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
