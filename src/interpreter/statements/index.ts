import type { Statement } from '../../language/ast.js';
import type { Step } from '../../values/value.js';
import { assertion } from '../checks/assert.js';
import { awaitState } from '../checks/await-state.js';
import { either } from '../checks/either.js';
import { expectFailure } from '../checks/fails.js';
import { runCheck } from '../checks/check-log.js';
import { awaitUntil } from '../checks/poll.js';
import { evaluate, type Exit } from '../evaluator.js';
import { decides } from '../expressions/await.js';
import { forEffect } from '../expressions/call.js';
import { raise } from '../operations/raise.js';
import { faultAt, locate, placed, type Frame } from '../runtime.js';
import { assign } from './assign.js';
import { defineFunction, hoistFunctions } from './functions.js';
import { forLoop, repeatLoop, whileLoop } from './loops.js';
import { isObservation } from './observation.js';
import { tryBlock } from './try.js';

const isFunction = ({ kind }: Statement): boolean => kind === 'function';

/** Every statement passes through here, to be counted and given a position. */
export function* execute(statements: Statement[], frame: Frame): Step<Exit> {
  if (statements.some(isFunction)) hoistFunctions(statements, frame);
  for (const statement of statements) {
    try {
      frame.runtime.spend(1);
      if (frame.activation) frame.activation.current = { statement, frame };
      if (isObservation(statement)) yield* frame.runtime.host.deliver();
      if (!isFunction(statement)) frame.runtime.observer?.step(locate(frame, statement));
      const exit = yield* dispatch(statement, frame);
      if (exit) return exit;
    } catch (error) {
      throw placed(error, frame, statement);
    }
  }
}

function* dispatch(node: Statement, frame: Frame): Step<Exit> {
  switch (node.kind) {
    case 'expression':
      return void (yield* forEffect(node.value, frame));
    case 'assign':
      return yield* assign(node, frame);
    case 'assert':
      return void (yield* runCheck(node, frame, assertion(node, frame)));
    case 'awaitState':
      return void (yield* runCheck(node, frame, awaitState(node, frame)));
    case 'awaitUntil':
      return void (yield* runCheck(node, frame, awaitUntil(node, frame)));
    case 'fails':
      return void (yield* runCheck(node, frame, expectFailure(node, frame)));
    case 'either':
      return (yield* runCheck(node, frame, either(node, frame))) ?? undefined;
    case 'if': {
      const holds = yield* decides(node.condition, frame);
      return yield* execute(holds ? node.body : (node.otherwise ?? []), frame);
    }
    case 'for':
      return yield* forLoop(node, frame);
    case 'while':
      return yield* whileLoop(node, frame);
    case 'repeat':
      return yield* repeatLoop(node, frame);
    case 'break':
    case 'continue':
      return node;
    case 'return':
      if (!frame.scope.isInFunction)
        throw faultAt(frame, node, 'invalid', 'RETURN is not inside a function');
      return { kind: 'return', value: node.value ? yield* evaluate(node.value, frame) : null };
    case 'throw':
      throw raise(yield* evaluate(node.value, frame));
    case 'try':
      return yield* tryBlock(node, frame);
    case 'function':
      return defineFunction(node, frame);
    case 'hook':
      throw faultAt(frame, node, 'invalid', 'a hook must stand at the top level of its block');
    case 'pass':
    case 'declaration':
      return;
    default:
      return node satisfies never;
  }
}
