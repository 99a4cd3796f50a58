import { requireWireField } from '../adapter/declared.js';
import type { Api } from '../idl/api.js';
import { currentApi } from '../idl/current.js';
import { TYPE_SYNONYMS } from '../idl/synonyms.js';
import { unblocked } from '../values/blocked.js';
import { Fault } from '../values/errors.js';
import {
  Callable,
  Dict,
  HostObject,
  positional,
  type Args,
  type Step,
  type Value,
} from '../values/value.js';
import { Mock } from './mocks/installation.js';
import { bind, NativeObject, unknownMember } from './native.js';
import { ProtocolMessage } from './protocol-messages.js';
import { fieldsOf, SdkRecord, Written, writtenFields } from './records.js';
import { type Table, type LibraryState } from './state.js';
import { sendAsWritten } from './wire.js';

/** Every name of every type of the API. */
export function typeNames(api: Api): string[] {
  const declared = api.model.types.flatMap(({ name }) => [
    name,
    name.replace(/^Public(?=[A-Z])/, 'PublicAPI::'),
  ]);
  return [...new Set(declared), ...[...TYPE_SYNONYMS.keys()].filter((name) => api.type(name))];
}

/** Specs write these for the service to send, so they read back as written. */
const SERVICE_TYPES = new Set(['ConnectionDetails', 'ObjectMessage']);

/** A type of the SDK, as a constructor and as the holder of its static methods. */
class SdkType extends HostObject {
  constructor(
    private readonly library: LibraryState,
    readonly typeName: string,
  ) {
    super();
  }

  get(member: string): Value {
    const { sdk } = this.library.context;
    const owner = { type: this.typeName, static: true };
    if (currentApi().field(this.typeName, member, owner)) {
      return sdk.callStatic(this.typeName, member, positional());
    }
    // Reading a method proves nothing unless the SDK has it.
    sdk.names.member(owner, member, () => false);
    if (sdk.adapter.has?.(owner, member) === false) return null;
    return new Callable(`${this.typeName}.${member}`, (args) => this.call(member, args));
  }

  *call(member: string, args: Args): Step {
    const { sdk } = this.library.context;
    sdk.names.member({ type: this.typeName, static: true }, member);
    const result = yield* sdk.resultOfStatic(this.typeName, member, args);
    if (member === 'fromJson') sendAsWritten(result, args.positional[0] ?? null);
    return result;
  }

  override isA(): boolean {
    return false;
  }

  override *invoke(args: Args): Step {
    const { library, typeName: type } = this;
    const { sdk } = library.context;
    if (currentApi().isData(type)) return this.record(fieldsOf(type, args));
    const given = type.endsWith('Client') ? forClient(library, args) : args;
    const built = yield* unblocked(() => sdk.construct(type, given));
    if (built === undefined) throw new Fault('failed', `the SDK cannot construct ${type}`);
    return built;
  }

  private record(fields: Dict): Value {
    const { typeName: type } = this;
    const { sdk } = this.library.context;
    const isSent = type === 'ProtocolMessage' || SERVICE_TYPES.has(type);
    for (const [name, value] of fields) {
      if (isSent) requireWireField(type, name, value);
      // A mock among a client's options is installed, and never reaches the SDK.
      else if (!(value instanceof Mock)) sdk.names.field(type, name, value);
    }
    if (!isSent) return new SdkRecord(sdk, type, fields);
    return type === 'ProtocolMessage' ? new ProtocolMessage(fields) : new Written(type, fields);
  }
}

/** Installs the mocks among a client's arguments, as in `Rest(options, httpClient: mock)`. */
function forClient(library: LibraryState, args: Args): Args {
  const withoutMocks = (fields: Dict): Dict => {
    const kept = new Dict([], fields.typeName);
    for (const [key, value] of fields) {
      if (value instanceof Mock) value.install(null);
      else kept.set(key, value);
    }
    return kept;
  };
  const options = writtenFields(args.named.get('options') ?? args.positional[0] ?? null);
  library.protocolChosen = ((options ?? args.named).get('useBinaryProtocol') ?? null) !== null;
  const named = withoutMocks(args.named);
  // A test written for a REST client does not expect the requests that connecting can cause.
  const staysIdle = library.realtimeForRest && !options?.has('autoConnect');
  if (!options || !(staysIdle || [...options.values()].some((value) => value instanceof Mock))) {
    return { positional: args.positional, named };
  }
  named.delete('options');
  const kept = withoutMocks(options);
  if (staysIdle) kept.set('autoConnect', false);
  return { positional: [kept], named };
}

/** `Ably` in `Ably.Rest(…)`. */
class Package extends NativeObject {
  constructor(private readonly library: LibraryState) {
    super('Ably');
  }

  override get(member: string): SdkType {
    const api = currentApi();
    if (!api.type(member)) throw unknownMember('Ably', member, typeNames(api));
    return new SdkType(this.library, api.canonical(member));
  }

  override call(member: string, args: Args): Step {
    return this.get(member).invoke(args);
  }
}

/** A realtime client is closed. A REST client holds nothing that outlives its test. */
function* closeClient(client: Value): Step<void> {
  if (client === null) return;
  if (!(client instanceof HostObject)) throw new Fault('invalid', 'CLOSE_CLIENT needs a client');
  if (client.isA('RealtimeClient')) yield* client.call('close', positional());
}

const closeClients = new Callable('CLOSE_CLIENT', function* (args) {
  const clients = args.named.size ? bind('CLOSE_CLIENT', 'client', args) : args.positional;
  for (const client of clients) yield* closeClient(client);
  return null;
});

/** The API's types and free functions. */
export function apiNames(api: Api): Table {
  const table: Table = {};
  for (const name of typeNames(api)) {
    table[name] = (library) => new SdkType(library, api.canonical(name));
  }
  for (const name of api.functions.keys()) {
    table[name] = ({ context }) =>
      new Callable(name, (args) => context.sdk.resultOfStatic(null, name, args));
  }
  return table;
}

export const SDK_NAMES: Table = {
  // Stand-ins for values that an SDK must refuse as data.
  some_function: () =>
    new Callable('some_function', function* () {
      return null;
    }),
  some_symbol: () => new Dict([], 'Symbol'),
  Ably: (library) => new Package(library),
  create_realtime_client: (library) => new SdkType(library, 'RealtimeClient'),
  create_rest_client: (library) => new SdkType(library, 'RestClient'),
  CLOSE_CLIENT: () => closeClients,
  close_client: () => closeClients,
};
