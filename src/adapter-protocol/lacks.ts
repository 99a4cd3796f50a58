import { Fault } from '../values/errors.js';
import type { SdkInfo } from '../adapter/adapter.js';
import { lineage } from '../adapter/idl.js';

/** Ends the test as `unsupported` if the adapter declared that its SDK lacks the member or type. */
export function requireSupport(info: SdkInfo, type: string | null, member: string): void {
  const types = type === null ? [] : lineage(type);
  const names = type === null ? [member] : [...types, ...types.map((each) => `${each}.${member}`)];
  const name = names.find((each) => Object.hasOwn(info.lacks, each));
  if (name === undefined) return;
  throw new Fault('unsupported', `${info.adapter} lacks ${name}: ${info.lacks[name]}`);
}
