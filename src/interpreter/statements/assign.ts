import type { NodeOf, Pattern } from '../../language/ast.js';
import { Fault } from '../../values/errors.js';
import { Dict, type Step, type Value } from '../../values/value.js';
import { evaluate } from '../evaluator.js';
import { receiver } from '../expressions/access.js';
import { asDict } from '../methods/keyed.js';
import { calculate } from '../operations/arithmetic.js';
import { itemsOf, mismatch } from '../operations/collections.js';
import { getIndex, getMember, setIndex } from '../operations/members.js';
import type { Frame } from '../runtime.js';

export function* assign(node: NodeOf<'assign'>, frame: Frame): Step<void> {
  const { target, op } = node;
  const combine = (old: Value, operand: Value): Value => {
    const result = op ? calculate(op, old, operand) : operand;
    if (op) frame.runtime.spendOn(result);
    return result;
  };
  if (target.kind === 'member' || target.kind === 'index') {
    const object = yield* receiver(target.object, frame);
    const key = target.kind === 'member' ? target.name : yield* evaluate(target.index, frame);
    const operand = yield* evaluate(node.value, frame);
    frame.runtime.callLog.note(operand, { handedOn: true });
    return setIndex(object, key, combine(op ? getIndex(object, key) : null, operand));
  }
  const operand = yield* evaluate(node.value, frame);
  const old = op && target.kind === 'name' ? yield* evaluate(target, frame) : null;
  unpack(target, combine(old, operand), (name, value) =>
    frame.scope.assign(name, value, frame.file),
  );
}

export function unpack(
  pattern: Pattern,
  value: Value,
  bind: (name: string, value: Value) => void,
): void {
  if (pattern.kind === 'name') return bind(pattern.name, value);
  if (pattern.kind === 'map') {
    if (typeof value !== 'object' || value === null) throw mismatch(value, 'a map to take apart');
    for (const { key, value: part } of pattern.entries) {
      unpack(
        part,
        isRest(part) ? leftOver(value, pattern) : getMember(value, String(key.value)),
        bind,
      );
    }
    return;
  }
  const all = itemsOf(value);
  const named = pattern.items.length - 1;
  const takesRest = pattern.items.some(isRest) && all.length >= named;
  const items = takesRest ? [...all.slice(0, named), all.slice(named)] : all;
  if (items.length !== pattern.items.length) {
    throw new Fault('failed', `expected ${pattern.items.length} items, but found ${items.length}`);
  }
  pattern.items.forEach((part, i) => unpack(part, items[i] ?? null, bind));
}

const isRest = (part: Pattern): boolean => part.kind === 'name' && part.rest === true;

function leftOver(value: Value, { entries }: Extract<Pattern, { kind: 'map' }>): Dict {
  const taken = new Set(entries.map(({ key }) => String(key.value)));
  return new Dict([...asDict(value)].filter(([key]) => !taken.has(key)));
}
