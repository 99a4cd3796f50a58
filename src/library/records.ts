import { requireField, requireWireField } from '../adapter/declared.js';
import { enumMember } from '../adapter/enums.js';
import { SdkArgument, type Sdk } from '../adapter/sdk.js';
import { currentApi } from '../idl/current.js';
import { Fault } from '../values/errors.js';
import { Callable, Dict, HostObject, type Args, type Step, type Value } from '../values/value.js';

/** A value of a data type, with its fields as the spec wrote them. The mocks read only those. */
export class Written extends SdkArgument {
  constructor(
    readonly typeName: string,
    readonly fields: Dict,
  ) {
    super();
  }

  get(member: string): Value {
    return this.fields.get(member) ?? null;
  }

  override requireMember(member: string): void {
    if (!this.fields.has(member)) requireField(this.typeName, member);
  }

  override set(member: string, value: Value): void {
    requireWireField(this.typeName, member, value);
    this.fields.set(member, value);
  }

  *call(member: string, args: Args): Step {
    const field = this.fields.get(member);
    if (field instanceof Callable) return yield* field.call(args);
    throw this.missing(member);
  }

  override isA(type: string): boolean {
    return currentApi().lineage(this.typeName).includes(type);
  }

  override contents(): Value {
    return this.fields;
  }

  forSdk(): Value {
    return this.fields;
  }

  protected missing(member: string): Fault {
    return new Fault('invalid', `${this.typeName} has no method ${member}`);
  }
}

// A test may look at these after the SDK has had them, to see whether it changed them.
const SHARED_WITH_SDK = new Set(['Message', 'PresenceMessage', 'Annotation']);

/** A record that the SDK builds, if it has such a class, once the spec looks inside it. */
export class SdkRecord extends Written {
  private built: { value: Value | undefined } | null = null;

  constructor(
    private readonly sdk: Sdk,
    typeName: string,
    fields: Dict,
  ) {
    super(typeName, fields);
  }

  override get(member: string): Value {
    const real = this.real();
    return real ? (real.get(member) ?? null) : super.get(member);
  }

  override requireMember(member: string): void {
    const real = this.real();
    if (real instanceof HostObject) real.requireMember?.(member);
    else this.sdk.names.member({ type: this.typeName }, member);
  }

  override set(member: string, value: Value): void {
    this.sdk.names.field(this.typeName, member, value);
    this.fields.set(member, value);
    if (this.built) this.real()?.set(member, value);
  }

  override *call(member: string, args: Args): Step {
    const real = this.real();
    return yield* real instanceof HostObject ? real.call(member, args) : super.call(member, args);
  }

  override isA(type: string): boolean {
    const real = this.real();
    return real instanceof HostObject ? real.isA(type) : super.isA(type);
  }

  override contents(): Value {
    const real = this.real();
    return real instanceof HostObject ? real.contents() : (real ?? this.fields);
  }

  override peek(): Value {
    return this.built ? this.contents() : this.fields;
  }

  override forSdk(): Value {
    const shared = this.built || SHARED_WITH_SDK.has(this.typeName);
    return (shared && this.real()) || this.fields;
  }

  protected override missing(member: string): Fault {
    this.requireMember(member);
    const name = `${this.typeName}.${member}`;
    const { lacks } = this.sdk.info;
    const reason = lacks[name] ?? lacks[this.typeName];
    if (reason) return new Fault('unsupported', `${name}: ${reason}`);
    return new Fault('failed', `the SDK has no ${name}: its ${this.typeName} is plain data`);
  }

  private real(): HostObject | Dict | null {
    this.built ??= {
      value: this.sdk.construct(this.typeName, { positional: [], named: new Dict(this.fields) }),
    };
    const { value } = this.built;
    return value instanceof HostObject || value instanceof Dict ? value : null;
  }
}

/** The fields of `Type(…)`: named arguments, a map of them, or the type's positional ones. */
export function fieldsOf(type: string, { positional, named }: Args): Dict {
  const [first] = positional;
  const whole = positional.length === 1 ? writtenFields(first ?? null) : null;
  if (whole) return new Dict([...whole, ...named], type);
  const names = currentApi().positionalFields(type);
  const leading = positional.map((value, index): [string, Value] => {
    const name = names[index];
    if (!name) throw new Fault('invalid', `argument ${index + 1} of ${type}(…) needs a name`);
    return [name, value];
  });
  const fields = new Dict([...leading, ...named], type);
  // `none` is null in the language, but `logLevel: none` names the level.
  if (fields.get('logLevel') === null)
    fields.set('logLevel', enumMember('LogLevel', 'NONE') ?? null);
  return fields;
}

/** The fields of a map or a record, without asking the SDK. Null for anything else. */
export function writtenFields(value: Value): Dict | null {
  if (value instanceof Written) return value.fields;
  return value instanceof Dict ? value : null;
}
