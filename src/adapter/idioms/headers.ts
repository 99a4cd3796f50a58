import { Headers } from '../../values/headers.js';
import { Dict, type Value } from '../../values/value.js';

/** HTTP header names have no letter case, and each SDK's HTTP stack spells them its own way. */
export function withCaselessHeaders(member: string, value: Value): Value {
  return member === 'headers' && value instanceof Dict ? new Headers(value) : value;
}
