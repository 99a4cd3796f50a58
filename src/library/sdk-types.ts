import {
  canonicalType,
  DATA_TYPES,
  FREE_FUNCTIONS,
  STATEFUL_TYPES,
  TYPE_SYNONYMS,
} from '../adapter/idl.js';
import { asDeclared } from '../adapter/sdk.js';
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

export const SDK_TYPES: readonly string[] = [
  ...STATEFUL_TYPES,
  ...DATA_TYPES,
  ...TYPE_SYNONYMS.keys(),
];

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
    return new Callable(`${this.typeName}.${member}`, (args) => this.call(member, args));
  }

  *call(member: string, args: Args): Step {
    return yield* unblocked(() => this.library.context.sdk.callStatic(this.typeName, member, args));
  }

  override isA(): boolean {
    return false;
  }

  override *invoke(args: Args): Step {
    const { library, typeName: type } = this;
    const { sdk } = library.context;
    if (type === 'ProtocolMessage') return new ProtocolMessage(fieldsOf(type, args));
    if (SERVICE_TYPES.has(type)) return new Written(type, fieldsOf(type, args));
    if (DATA_TYPES.has(type)) return new SdkRecord(sdk, type, fieldsOf(type, args));
    const given = type.endsWith('Client') ? forClient(library, args) : args;
    const built = yield* unblocked(() => sdk.construct(type, given));
    if (built === undefined) throw new Fault('failed', `the SDK cannot construct ${type}`);
    return built;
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
    if (!SDK_TYPES.includes(member)) throw unknownMember('Ably', member, [...SDK_TYPES]);
    return new SdkType(this.library, canonicalType(member));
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

export const SDK_NAMES: Table = {
  ...Object.fromEntries(
    SDK_TYPES.map((name) => [
      name,
      (library: LibraryState) => new SdkType(library, canonicalType(name)),
    ]),
  ),
  ...Object.fromEntries(
    [...FREE_FUNCTIONS.keys()].map((name) => [
      name,
      ({ context }: LibraryState) =>
        new Callable(name, function* (args) {
          return yield* asDeclared(name, context.sdk.callStatic(null, name, args));
        }),
    ]),
  ),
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
