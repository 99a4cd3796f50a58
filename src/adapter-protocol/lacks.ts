import type { SdkInfo } from '../adapter/adapter.js';
import type { Api } from '../idl/api.js';
import { Fault } from '../values/errors.js';

/** What an adapter has declared that its SDK lacks or ignores. A type inherits both. */
export class Lacks {
  constructor(
    private readonly info: SdkInfo,
    private readonly api: Api,
  ) {}

  /** Ends the test as `unsupported` if the SDK lacks the member or its type. */
  require(type: string | null, member: string): void {
    const { adapter, lacks } = this.info;
    const types = type === null ? [] : this.api.lineage(type);
    const names = type === null ? [member] : [...types, ...qualified(types, member)];
    const name = names.find((each) => Object.hasOwn(lacks, each));
    if (name === undefined) return;
    throw new Fault('unsupported', `${adapter} lacks ${name}: ${lacks[name]}`);
  }

  /** The name under which the SDK is declared to ignore this option, if it is. */
  ignored(type: string, option: string): string | undefined {
    const { ignores = {} } = this.info;
    return qualified(this.api.lineage(type), option).find((each) => Object.hasOwn(ignores, each));
  }
}

function qualified(types: string[], member: string): string[] {
  return types.map((type) => `${type}.${member}`);
}
