import { diffArrays } from 'diff';
import type { BinaryOperator, Expression, NodeOf } from '../../language/ast.js';
import type { Fault } from '../../values/errors.js';
import { format, formatLines, kindOf } from '../../values/format.js';
import type { Value } from '../../values/value.js';
import { isTruthy, itemsOf } from '../operations/collections.js';
import { countInOrder } from '../operations/relations.js';
import { faultAt, quote, type Frame } from '../runtime.js';

const DIFF_CONTEXT = 3;

/** What the left side was expected to do. */
const PHRASES: Partial<Record<BinaryOperator, string>> = {
  '<': 'be less than',
  '<=': 'be at most',
  '>': 'be greater than',
  '>=': 'be at least',
  same: 'be the same as',
  in: 'be in',
  contains: 'contain',
  containsInOrder: 'contain, in order,',
  startsWith: 'start with',
  endsWith: 'end with',
  matches: 'match',
  has: 'have',
};

/** Says why `node` was not `wanted`, from the values that `frame` saw. Evaluates nothing. */
export function explain(node: Expression, frame: Frame, wanted = true): Fault {
  switch (node.kind) {
    case 'unary':
      if (node.op === 'not') return explain(node.operand, frame, !wanted);
      break;
    case 'binary':
      if (node.op === 'and' || node.op === 'or') return explainLogic(node, frame, wanted);
      if (node.op === '==' || node.op === '!=') return explainEquality(node, frame, wanted);
      if (node.op in PHRASES) return explainRelation(node, frame, wanted);
      break;
    case 'test':
      return report(node.value, frame, expectation(wanted, `be ${node.test}`));
    case 'is': {
      const type = node.types.join(' or ') + (node.of ? `<${node.of}>` : '');
      const fault = report(node.value, frame, expectation(wanted, `be ${type}`));
      const kind = kindOf(valueOf(node.value, frame));
      if (wanted && kind.endsWith(` ${type}`)) {
        fault.notes = [
          `It stands where the IDL has ${kind}, but is not of the SDK's ${type} class.`,
        ];
      }
      return Object.assign(fault, { label: `is ${kind}` });
    }
    case 'query':
      if (node.op === 'all' || node.op === 'any') return explainQuery(node, frame, wanted);
  }
  return report(node, frame, String(wanted));
}

function valueOf(node: Expression, frame: Frame): Value {
  return frame.seen?.get(node) ?? null;
}

function expectation(wanted: boolean, phrase: string): string {
  return `it ${wanted ? '' : 'not '}to ${phrase}`;
}

function report(subject: Expression, frame: Frame, expected: string): Fault {
  const value = valueOf(subject, frame);
  const message = `${quote(frame, subject)} is ${format(value)}, expected ${expected}`;
  return faultAt(frame, subject, 'failed', message, `is ${format(value, 60)}`);
}

function explainLogic(node: NodeOf<'binary'>, frame: Frame, wanted: boolean): Fault {
  const wrong = [node.left, node.right].filter(
    (side) => frame.seen?.has(side) && isTruthy(valueOf(side, frame)) !== wanted,
  );
  // With `and` for true or `or` for false, one side decides, and the other may not have run.
  const decisive = (node.op === 'and') === wanted ? wrong.slice(0, 1) : wrong;
  const [first, second] = decisive.map((side) => explain(side, frame, wanted));
  if (!first) return report(node, frame, String(wanted));
  if (second) first.message += `; or else: ${second.message}`;
  return first;
}

function explainEquality(node: NodeOf<'binary'>, frame: Frame, wanted: boolean): Fault {
  const [subject, other] =
    node.left.kind === 'literal' ? [node.right, node.left] : [node.left, node.right];
  const expected = valueOf(other, frame);
  if (wanted !== (node.op === '=='))
    return report(subject, frame, `anything but ${format(expected)}`);
  const fault = report(subject, frame, format(expected));
  const actualLines = formatLines(valueOf(subject, frame)).split('\n');
  const expectedLines = formatLines(expected).split('\n');
  if (actualLines.length > 1 && expectedLines.length > 1)
    fault.notes = [diff(expectedLines, actualLines)];
  return fault;
}

function explainRelation(node: NodeOf<'binary'>, frame: Frame, wanted: boolean): Fault {
  const left = valueOf(node.left, frame);
  const right = valueOf(node.right, frame);
  if (node.op === 'in' && node.right.kind !== 'list') {
    return report(node.right, frame, expectation(wanted, `contain ${format(left)}`));
  }
  const fault = report(
    node.left,
    frame,
    expectation(wanted, `${PHRASES[node.op]} ${format(right)}`),
  );
  if (node.op === 'containsInOrder' && wanted) {
    const sequence = itemsOf(right);
    const found = countInOrder(itemsOf(left), sequence);
    const after = found > 0 ? ` after ${format(sequence.slice(0, found))}` : '';
    fault.notes = [`there is no ${format(sequence[found] ?? null)}${after}`];
  }
  return fault;
}

function explainQuery(node: NodeOf<'query'>, frame: Frame, wanted: boolean): Fault {
  if ((node.op === 'all') === wanted) {
    // One item decided it, and its values were the last to be seen.
    const fault = explain(node.condition, frame, wanted);
    fault.message = `for an item of ${quote(frame, node.source)}, ${fault.message}`;
    return fault;
  }
  const item = `an item where ${quote(frame, node.condition)}`;
  return report(node.source, frame, wanted ? item : `${item} is false`);
}

function diff(expected: string[], actual: string[]): string {
  const lines = diffArrays(expected, actual).flatMap(({ added, removed, value }) => {
    if (added || removed) return value.map((line) => `${added ? '+' : '-'} ${line}`);
    const long = value.length > 2 * DIFF_CONTEXT + 1;
    const kept = long
      ? [...value.slice(0, DIFF_CONTEXT), '…', ...value.slice(-DIFF_CONTEXT)]
      : value;
    return kept.map((line) => `  ${line}`);
  });
  return ['- expected', '+ actual', ...lines].join('\n');
}
