import type { ArithmeticOperator } from '../../language/ast.js';
import { Fault } from '../../values/errors.js';
import { format } from '../../values/format.js';
import { Dict, type Value } from '../../values/value.js';
import { limitItems, limitText } from '../limits.js';
import { numbersBetween } from './collections.js';
import { asInteger, numeric, toText } from './scalars.js';

const ON_NUMBERS: Record<ArithmeticOperator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => Number(bits(a) & bits(b)),
  '|': (a, b) => Number(bits(a) | bits(b)),
  '^': (a, b) => Number(bits(a) ^ bits(b)),
  '<<': (a, b) => asInteger(a) * 2 ** asInteger(b),
  '>>': (a, b) => Math.floor(asInteger(a) / 2 ** asInteger(b)),
};

/** JavaScript's own operators would drop a fraction, and every bit past the 32nd. */
const bits = (number: number): bigint => BigInt(asInteger(number));

export function calculate(op: ArithmeticOperator, left: Value, right: Value): Value {
  const a = numeric(left);
  const b = numeric(right);
  // A ratio of two times that are both zero would otherwise pass a check such as `!= 1`.
  const dividesByZero = b === 0 && (op === '/' || op === '%');
  if (a !== undefined && b !== undefined && !dividesByZero) {
    const result = ON_NUMBERS[op](a, b);
    const movesDate = (op === '+' || op === '-') && left instanceof Date !== right instanceof Date;
    return movesDate ? new Date(result) : result;
  }
  const result = op === '+' ? join(left, right) : op === '*' ? repeat(left, right) : undefined;
  if (result !== undefined) return result;
  throw new Fault('failed', `cannot work out ${format(left, 60)} ${op} ${format(right, 60)}`);
}

function join(left: Value, right: Value): Value | undefined {
  if (typeof left === 'string' || typeof right === 'string') {
    const text = toText(left) + toText(right);
    limitText(text.length);
    return text;
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    limitItems(left.length + right.length);
    return [...left, ...right];
  }
  if (left instanceof Uint8Array && right instanceof Uint8Array) {
    limitText(left.length + right.length);
    return new Uint8Array(Buffer.concat([left, right]));
  }
  if (left instanceof Dict && right instanceof Dict) {
    return new Dict([...left, ...right], left.typeName);
  }
  return undefined;
}

function repeat(value: Value, times: Value): Value | undefined {
  if (typeof times !== 'number') return undefined;
  const count = Math.max(0, asInteger(times));
  if (typeof value === 'string') {
    limitText(value.length * count);
    return value.repeat(count);
  }
  if (!Array.isArray(value)) return undefined;
  return numbersBetween(0, value.length * count).map((i) => value[i % value.length] ?? null);
}
