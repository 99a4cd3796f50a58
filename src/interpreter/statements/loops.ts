import type { Expression, NodeOf, Pattern, Statement } from '../../language/ast.js';
import { Dict, type Step, type Value } from '../../values/value.js';
import { evaluateAs, execute, type Exit } from '../evaluator.js';
import { decides } from '../expressions/await.js';
import { TURN_STEPS } from '../limits.js';
import { dataOf, itemsOf } from '../operations/collections.js';
import { asInteger } from '../operations/scalars.js';
import type { Frame } from '../runtime.js';
import { Scope } from '../scope.js';
import { unpack } from './assign.js';

export function* forLoop(node: NodeOf<'for'>, frame: Frame): Step<Exit> {
  const items = yield* itemsFor(node.target, node.source, frame);
  return yield* loop(node.body, frame, function* (turn, scope) {
    if (turn >= items.length) return false;
    unpack(node.target, items[turn] ?? null, (name, value) =>
      scope.defineForTurn(name, value, frame.file),
    );
    return true;
  });
}

export function whileLoop(node: NodeOf<'while'>, frame: Frame): Step<Exit> {
  return loop(node.body, frame, function* (turn) {
    if (turn === 0 && node.bodyFirst) return true;
    return yield* decides(node.condition, frame);
  });
}

export function* repeatLoop(node: NodeOf<'repeat'>, frame: Frame): Step<Exit> {
  const count = yield* evaluateAs(asInteger, node.count, frame);
  return yield* loop(node.body, frame, function* (turn) {
    return turn < count;
  });
}

/**
 * The items as they are when a loop begins. Two names take a map's entries, or the positions and
 * items of a list that holds no lists.
 */
export function* itemsFor(target: Pattern, source: Expression, frame: Frame): Step<Value[]> {
  const list = (value: Value): Value[] => {
    const data = dataOf(value);
    if (target.kind !== 'list') return [...itemsOf(data)];
    if (data instanceof Dict) return [...data];
    const items = [...itemsOf(data)];
    const numbered =
      target.items.length === 2 && !items.some((item) => Array.isArray(dataOf(item)));
    return numbered ? [...items.entries()] : items;
  };
  const items = yield* evaluateAs(list, source, frame);
  frame.runtime.spendOn(items);
  return items;
}

function* loop(
  body: Statement[],
  frame: Frame,
  begin: (turn: number, scope: Scope) => Step<boolean>,
): Step<Exit> {
  const names = new Set<string>();
  for (let turn = 0; ; turn++) {
    frame.runtime.spend(TURN_STEPS);
    const scope = new Scope(frame.scope, names);
    if (!(yield* begin(turn, scope))) return;
    const exit = yield* execute(body, { ...frame, scope });
    if (exit && exit.kind !== 'continue') return exit.kind === 'return' ? exit : undefined;
  }
}
