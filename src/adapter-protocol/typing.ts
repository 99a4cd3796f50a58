// A spec may write a record as a bare map, and a constant as a string. An adapter of version 2 gets
// each with its declared type, and so needs no table of what the SDK's members take.
import { enumMember } from '../adapter/enums.js';
import type { Api } from '../idl/api.js';
import type { Type } from '../idl/model.js';
import { enumOf } from '../idl/names.js';
import { fieldsOfRecord } from '../idl/signatures.js';
import { optionsOf, UNKNOWN } from '../idl/types.js';
import type { WireValue } from './protocol.js';

type WireMap = Extract<WireValue, { $: 'map' }>;

export class Typing {
  constructor(
    private readonly api: Api,
    /** Told of each field that is set in a record, and may refuse it. */
    private readonly sending: (type: string, field: string) => void,
  ) {}

  typed(wire: WireValue, declared: Type = UNKNOWN): WireValue {
    if (Array.isArray(wire)) {
      const list = optionsOf(declared).find((option) => option.kind === 'list');
      return wire.map((item) => this.typed(item, list?.of));
    }
    if (typeof wire === 'string') return this.constant(wire, declared, wire) ?? wire;
    if (typeof wire !== 'object' || wire === null) return wire;
    if (wire.$ === 'enum') return this.constant(wire.name, declared) ?? wire;
    if (wire.$ === 'set')
      return { $: 'set', items: this.typed(wire.items, declared) as WireValue[] };
    return wire.$ === 'map' ? this.record(wire, declared) : wire;
  }

  private constant(name: string, declared: Type, text?: string): WireValue | undefined {
    const type = enumOf(this.api, declared);
    const member = type ? enumMember(type, name) : undefined;
    return member && { $: 'enum', type, name: member.name, code: member.code, text };
  }

  private record(wire: WireMap, declared: Type): WireMap {
    const type = wire.type ?? this.classOf(Object.keys(wire.fields), declared);
    const types = fieldsOfRecord(this.api, type ? { kind: 'named', name: type } : declared);
    const entries = optionsOf(declared).find((option) => option.kind === 'map')?.value;
    const fields = Object.entries(wire.fields).map(([name, value]) => {
      if (type && value !== null) this.sending(type, name);
      return [name, this.typed(value, types?.get(name) ?? entries)];
    });
    return { $: 'map', fields: Object.fromEntries(fields), type };
  }

  /** The one class that a map with these keys can be. None if it may also be free-form JSON. */
  private classOf(keys: string[], declared: Type): string | undefined {
    const { api } = this;
    if (!fieldsOfRecord(api, declared)) return undefined;
    const classes = optionsOf(declared).flatMap((option) =>
      option.kind === 'named' && fieldsOfRecord(api, option) ? [api.canonical(option.name)] : [],
    );
    const fitting =
      classes.length > 1
        ? classes.filter((name) => keys.every((key) => api.field(name, key)))
        : classes;
    return fitting.length === 1 ? fitting[0] : undefined;
  }
}
