// Whether the SDK has a name that the IDL lacks. A spec that uses one that neither has is invalid.
import type { Owner } from '../../src/adapter/adapter.js';
import type { Bridge } from './bridge.js';
import { defines, type Native } from './native.js';
import { staticOf } from './statics.js';

const OPTIONS = /(Options|Params)$/;

/** Undefined if nothing tells. */
export function sdkHas(bridge: Bridge, owner: Owner, name: string): boolean | undefined {
  const { vocabulary } = bridge.sdk;
  const type = bridge.catalogue.type(owner.type);
  if (owner.method !== undefined) return vocabulary.hasOption(name);
  if (owner.static) return staticOf(bridge, type, name) !== undefined;
  if (type.members.has(name)) return true;
  if (type.keyed) return type.keyed.isKey?.(name) ?? true;
  const lineage = bridge.api.lineage(type.name);
  const declared = vocabulary.declares(lineage, name);
  if (owner.ref !== undefined) {
    return !type.closed && (defines(owner.ref as Native, name) || declared === true);
  }
  return OPTIONS.test(type.name) ? declared || vocabulary.readsOption(name) : declared;
}
