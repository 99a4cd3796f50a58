// A name must mean something: it is in the IDL, or else the SDK's own object has it.
import { currentApi } from '../idl/current.js';
import type { Method, Type } from '../idl/model.js';
import {
  enumOf,
  readableNames,
  unknownConstant,
  unknownName,
  type UnknownName,
} from '../idl/names.js';
import { argumentNames, fieldsOfRecord } from '../idl/signatures.js';
import { namesIn, optionsOf } from '../idl/types.js';
import { Fault, ForeignMember } from '../values/errors.js';
import { Dict, EnumValue, type Value } from '../values/value.js';
import type { Adapter, Owner, SdkInfo } from './adapter.js';
import type { Binding } from './binding.js';

const MAX_DEPTH = 20;

function refusal({ name, message }: UnknownName): Fault {
  const { types } = currentApi().model;
  const isForeign = types.some(({ members }) => members.some((member) => member.name === name));
  return isForeign ? new ForeignMember(message) : new Fault('invalid', message);
}

/** For a record that travels on the wire, where no SDK has a say. */
export function requireField(type: string, name: string): void {
  const api = currentApi();
  if (api.member(type, name) || !api.type(type)) return;
  throw refusal(unknownName(type, 'field', name, api.memberNames(type)));
}

/** Makes it `invalid` to read a key that `dict` lacks and that none of these types declares. */
export function withDeclaredFields(dict: Dict, ...types: string[]): Dict {
  const api = currentApi();
  if (types.length === 0 || !types.every((type) => api.type(type))) return dict;
  // Not enumerable, since it is no part of the data.
  return Object.defineProperty(dict, 'requireMember', {
    configurable: true,
    value(name: string): void {
      const known = readableNames(api, types);
      if (known.includes(name) || dict.has(name)) return;
      throw refusal(unknownName(types.join(' or '), 'field', name, [...known, ...dict.keys()]));
    },
  });
}

/** Refuses the names that neither the IDL nor this SDK has. */
export class NameCheck {
  constructor(private readonly adapter: Pick<Adapter, 'has'> & { info: Lacks }) {}

  /** `unsure` is the answer to go by if the adapter cannot tell. Without it, only a slip is refused. */
  member(owner: Owner, name: string, unsure?: () => boolean | undefined): void {
    const api = currentApi();
    const { type } = owner;
    if (api.member(type, name, owner) || !api.type(type)) return;
    const known = owner.static ? api.memberNames(type, owner) : readableNames(api, [type]);
    if (known.includes(name)) return;
    // A type that declares nothing, such as the pool of objects, is a map with any keys.
    if ('ref' in owner && known.length === 0) return;
    const kind = owner.static ? 'static member' : 'ref' in owner ? 'member' : 'field';
    this.askSdk(owner, name, unknownName(type, kind, name, known), unsure);
  }

  /** Checks a call's named arguments, and the names and constants inside its values. */
  call(owner: Owner & { method: string }, overloads: readonly Method[], bound: Binding): void {
    const api = currentApi();
    const callee = calleeName(owner.type, owner.method);
    for (const name of bound.unplaced.keys()) {
      const known = argumentNames(api, overloads);
      this.askSdk(owner, name, unknownName(callee, 'parameter', name, known));
    }
    for (const [index, { type }] of bound.parameters.entries()) {
      const value = bound.values[index] ?? null;
      const events = enumOf(api, type);
      if (events) [value].flat().forEach((each) => requireConstant(events, each, true));
      else this.written(value, type, { ...owner, callee });
    }
  }

  /** Checks what a spec puts in a field of a record. */
  field(type: string, name: string, value: Value): void {
    this.member({ type }, name);
    const declared = currentApi().field(type, name)?.type;
    if (declared) this.written(value, declared, null);
  }

  /** Looks inside a bare map that stands for a record. One written with its type has been checked. */
  private written(value: Value, type: Type, call: Call | null, depth = 0): void {
    const api = currentApi();
    if (depth > MAX_DEPTH) return;
    if (Array.isArray(value)) {
      const list = optionsOf(type).find((option) => option.kind === 'list');
      for (const item of list ? value : []) this.written(item, list!.of, call, depth + 1);
      return;
    }
    const constants = enumOf(api, type);
    if (constants) return requireConstant(constants, value, false);
    const fields = value instanceof Dict && !value.typeName ? fieldsOfRecord(api, type) : null;
    for (const [name, item] of fields ? (value as Dict) : []) {
      const declared = fields!.get(name);
      const record = namesIn(type).find((each) => api.type(each));
      if (declared) this.written(item, declared, null, depth + 1);
      else if (record) this.member({ type: record }, name);
      else if (call) {
        const { callee, ...owner } = call;
        this.askSdk(owner, name, unknownName(callee, 'parameter', name, [...fields!.keys()]));
      }
    }
  }

  private askSdk(
    owner: Owner,
    name: string,
    unknown: UnknownName,
    unsure?: () => boolean | undefined,
  ): void {
    if (this.isDeclaredLacking(owner, name)) return;
    if (!(this.adapter.has?.(owner, name) ?? unsure?.() ?? !unknown.isSlip)) throw refusal(unknown);
  }

  /** The adapter knows such a name, and makes the test `unsupported`. */
  private isDeclaredLacking({ type, method }: Owner, name: string): boolean {
    const { lacks, ignores = {} } = this.adapter.info;
    const member = method === undefined ? name : `${method}(${name})`;
    const keys = currentApi()
      .lineage(type)
      .flatMap((each) => [each, `${each}.${member}`]);
    return keys.some((key) => Object.hasOwn(lacks, key) || Object.hasOwn(ignores, key));
  }
}

/** Asks no SDK. Inside a frame, a test may send unknown fields on purpose, so only slips are refused. */
const ON_THE_WIRE = new NameCheck({ info: { lacks: {} } });

/** Checks what a spec puts in a field of a record that a mock will send. */
export function requireWireField(type: string, name: string, value: Value): void {
  requireField(type, name);
  ON_THE_WIRE.field(type, name, value);
}

type Lacks = Pick<SdkInfo, 'lacks' | 'ignores'>;
type Call = Owner & { callee: string };

export function calleeName(type: string | null, method: string): string {
  if (!type) return method;
  return method === 'new' ? type : `${type}.${method}`;
}

/** A field may be given an unknown constant on purpose, so there only a slip is refused. */
function requireConstant(type: string, value: Value, isStrict: boolean): void {
  const text = value instanceof EnumValue ? value.name : value;
  const unknown = typeof text === 'string' ? unknownConstant(currentApi(), type, text) : null;
  if (unknown && (isStrict || unknown.isSlip)) throw refusal(unknown);
}
