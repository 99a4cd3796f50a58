import type { Node, NodeOf } from '../../language/ast.js';
import { Fault } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import { Dict, type Step, type Value } from '../../values/value.js';
import { evaluate, evaluateAs } from '../evaluator.js';
import { asDict } from '../methods/keyed.js';
import { append, itemsOf, keyOf, numbersBetween } from '../operations/collections.js';
import { asInteger, joinText, toText } from '../operations/scalars.js';
import type { Frame } from '../runtime.js';
import { isLeaf, readLeaf } from './leaf.js';
import { namesIn, type KnownNames } from './name.js';

export function* buildList(items: NodeOf<'list'>['items'], frame: Frame): Step {
  const list: Value[] = [];
  const names = namesIn(frame);
  for (const item of items) {
    if (item.kind === 'spread') append(list, yield* evaluateAs(itemsOf, item.value, frame));
    else list.push(yield* evaluate(amongConstants(item, items, names) ?? item, frame));
  }
  for (const item of list) frame.runtime.callLog.note(item, { handedOn: true });
  frame.runtime.spendOn(list);
  return list;
}

/**
 * `error` alone may be a variable that was never set, but in `[error, warn]` it is ERROR. Gives the
 * constant that an unknown name stands for, if the rest of its list are constants in lower case.
 */
export function amongConstants(
  item: Node,
  items: Node[],
  { isVariable, isGlobal }: KnownNames,
): NodeOf<'name'> | null {
  if (item.kind !== 'name' || items.length < 2) return null;
  const isConstant = (node: Node): boolean =>
    node.kind === 'name' &&
    !isVariable(node.name) &&
    (node === item ? !isGlobal(node.name) : isGlobal(node.name)) &&
    isGlobal(node.name.toUpperCase());
  return items.every(isConstant) ? { ...item, name: item.name.toUpperCase() } : null;
}

export function* buildMap(node: NodeOf<'map'>, frame: Frame): Step {
  const map = new Dict();
  for (const entry of node.entries) {
    if ('key' in entry) {
      const text = entry.key.kind === 'literal' ? entry.key.value : null;
      const key = typeof text === 'string' ? text : yield* evaluateAs(keyOf, entry.key, frame);
      const value = isLeaf(entry.value)
        ? readLeaf(entry.value, frame)
        : yield* evaluate(entry.value, frame);
      frame.runtime.callLog.note(value, { handedOn: true });
      map.set(key, value);
    } else {
      for (const [key, item] of yield* evaluateAs(asDict, entry.value, frame)) map.set(key, item);
    }
  }
  frame.runtime.spendOn(map);
  return map;
}

export function* buildText(node: NodeOf<'template'>, frame: Frame): Step {
  const parts: string[] = [];
  for (const part of node.parts) {
    parts.push(
      typeof part === 'string'
        ? part
        : yield* evaluateAs(frame.check ? toCheckedText : toText, part, frame),
    );
  }
  const text = joinText(parts);
  frame.runtime.spendOn(text);
  return text;
}

/** The text of a future says nothing of its result, so `NOT CONTAINS` would always hold. */
function toCheckedText(value: Value): string {
  if (value instanceof Future) throw new Fault('invalid', 'a future has no text; AWAIT it');
  return toText(value);
}

export function* buildRange(node: NodeOf<'range'>, frame: Frame): Step {
  const from = yield* evaluateAs(asInteger, node.from, frame);
  const numbers = numbersBetween(from, (yield* evaluateAs(asInteger, node.to, frame)) + 1);
  frame.runtime.spendOn(numbers);
  return numbers;
}
