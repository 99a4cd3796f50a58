// The features specs' interface definitions, as far as a runner needs them. True of every SDK.
import type { Args } from '../values/value.js';
import type { EnumType } from './enums.js';

const words = (names: string): string[] => names.match(/\S+/g) ?? [];
const lists = (table: Record<string, string>): ReadonlyMap<string, readonly string[]> =>
  new Map(Object.entries(table).map(([key, names]) => [key, words(names)]));

/** Types with state or behaviour. `Type(…)` asks the SDK for one at once. */
export const STATEFUL_TYPES: ReadonlySet<string> = new Set(
  words(`
    RestClient RealtimeClient Auth Connection Channels RestChannels RealtimeChannels RestChannel
    RealtimeChannel RestPresence RealtimePresence RestAnnotations RealtimeAnnotations Push PushAdmin
    PushChannel PushDeviceRegistrations PushChannelSubscriptions PaginatedResult
    HttpPaginatedResponse EventEmitter Crypto ClientInformation Subscription PresenceMap
    LocalPresenceMap RealtimeObject ObjectsPool LiveObject InternalLiveMap InternalLiveCounter
    LiveMap LiveCounter PathObject Instance StatusSubscription BatchContext`),
);

/** Records. `Type(…)` is a Dict with that `typeName` until the SDK's own class is needed. */
export const DATA_TYPES: ReadonlySet<string> = new Set(
  words(`
    ClientOptions AuthOptions TokenParams TokenDetails TokenRequest AuthDetails ChannelOptions
    DeriveOptions ChannelProperties ChannelStateChange ConnectionStateChange ConnectionDetails
    ChannelDetails ChannelStatus ChannelOccupancy ChannelMetrics CipherParams CipherParamOptions
    Message MessageFilter MessageOperation MessageVersion MessageAnnotations PresenceMessage
    Annotation ProtocolMessage ErrorInfo Stats DeviceDetails DevicePushDetails LocalDevice
    PushChannelSubscription DeltaExtras ReferenceExtras BatchResult BatchPublishSpec
    BatchPublishSuccessResult BatchPublishFailureResult BatchPresenceSuccessResult
    BatchPresenceFailureResult PublishResult UpdateDeleteResult TokenRevocationTargetSpecifier
    TokenRevocationSuccessResult TokenRevocationFailureResult WrapperSDKProxyOptions
    SummaryClientIdList SummaryClientIdCounts SummaryTotal ObjectMessage ObjectOperation ObjectState
    ObjectData ObjectsMap ObjectsMapEntry ObjectsCounter MapCreate MapSet MapRemove MapClear
    CounterCreate CounterInc ObjectDelete MapCreateWithObjectId CounterCreateWithObjectId
    PublicObjectMessage PublicObjectOperation LiveObjectUpdate LiveMapUpdate LiveCounterUpdate
    PathObjectSubscriptionEvent PathObjectSubscriptionOptions InstanceSubscriptionEvent`),
);

/** Other names that specs give to a type. */
export const TYPE_SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['Rest', 'RestClient'],
  ['Realtime', 'RealtimeClient'],
  ['RestClientInterface', 'RestClient'],
  ['RealtimeClientInterface', 'RealtimeClient'],
  ['RestChannelOptions', 'ChannelOptions'],
  ['RealtimeChannelOptions', 'ChannelOptions'],
  ['AblyException', 'ErrorInfo'],
  ['PublicAPI::ObjectMessage', 'PublicObjectMessage'],
  ['PublicAPI::ObjectOperation', 'PublicObjectOperation'],
]);

export function canonicalType(name: string): string {
  return TYPE_SYNONYMS.get(name) ?? name;
}

const SUPERTYPES = lists({
  RestChannels: 'Channels',
  RealtimeChannels: 'Channels',
  Connection: 'EventEmitter',
  RealtimeChannel: 'EventEmitter',
  HttpPaginatedResponse: 'PaginatedResult',
  ClientOptions: 'AuthOptions',
  LocalDevice: 'DeviceDetails',
  BatchPublishResult: 'BatchResult',
  BatchPresenceResult: 'BatchResult',
  TokenRevocationResult: 'BatchResult',
  LocalPresenceMap: 'PresenceMap',
  InternalLiveMap: 'LiveObject',
  InternalLiveCounter: 'LiveObject',
  LiveMapUpdate: 'LiveObjectUpdate',
  LiveCounterUpdate: 'LiveObjectUpdate',
});

/** The type itself, then those that it extends or embeds. */
export function lineage(type: string): readonly string[] {
  return [type, ...(SUPERTYPES.get(type) ?? [])];
}

/** Functions that specs call with no receiver and the SDK implements, with their parameters. */
export const FREE_FUNCTIONS = lists({
  get_backoff_coefficient: 'attempt',
  get_jitter_coefficient: '',
  generateObjectId: 'type initialValue nonce timestamp',
  evaluate: 'valueType',
  isTombstoned: 'entry',
});

const both = (type: string, methods: Record<string, string>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(methods).flatMap(([method, names]) => [
      [`Rest${type}.${method}`, names],
      [`Realtime${type}.${method}`, names],
    ]),
  );

const MUTATION = 'message operation params...';

const OBJECT_METHODS = {
  get: 'key',
  set: 'key value',
  remove: 'key',
  increment: 'amount',
  decrement: 'amount',
  subscribe: 'listener options...',
};

/**
 * Parameter names, by `Type.method` (`Type.new` for a constructor). `a|b` are two names of one
 * parameter. `a...` is a record that also collects the named arguments that match no parameter.
 */
const PARAMETERS = lists({
  ...both('Client', {
    new: 'options...',
    request: 'method path version params body headers',
    stats: 'params...',
    batchPublish: 'spec|specs...',
    batchPresence: 'channels',
    createWrapperSDKProxy: 'options...',
  }),
  ...both('Channel', {
    history: 'params...',
    publish: 'message|messages... params',
    setOptions: 'options...',
    getMessage: 'serial|message',
    getMessageVersions: 'serial|message params...',
    updateMessage: MUTATION,
    deleteMessage: MUTATION,
    appendMessage: MUTATION,
  }),
  ...both('Presence', { get: 'params...', history: 'params...' }),
  ...both('Annotations', {
    publish: 'messageSerial|message annotation',
    delete: 'messageSerial|message annotation',
    get: 'messageSerial|message params...',
  }),
  'Auth.authorize': 'tokenParams... authOptions',
  'Auth.requestToken': 'tokenParams... authOptions',
  'Auth.createTokenRequest': 'tokenParams... authOptions',
  'Auth.revokeTokens': 'targets|specifiers options...',
  'Channels.get': 'name options|channelOptions...',
  'Channels.getDerived': 'name deriveOptions options|channelOptions...',
  'Channels.exists': 'name',
  'Channels.release': 'name',
  'EventEmitter.on': 'event listener',
  'EventEmitter.once': 'event listener',
  'EventEmitter.off': 'event listener',
  'EventEmitter.whenState': 'state listener',
  'RealtimeChannel.subscribe': 'name|names|filter listener',
  'RealtimeChannel.unsubscribe': 'name|names|filter listener',
  'RealtimePresence.subscribe': 'action|actions listener',
  'RealtimePresence.unsubscribe': 'action|actions listener',
  'RealtimePresence.enter': 'data extras',
  'RealtimePresence.update': 'data extras',
  'RealtimePresence.leave': 'data extras',
  'RealtimePresence.enterClient': 'clientId data extras',
  'RealtimePresence.updateClient': 'clientId data extras',
  'RealtimePresence.leaveClient': 'clientId data extras',
  'RealtimeAnnotations.subscribe': 'type|types listener',
  'RealtimeAnnotations.unsubscribe': 'type|types listener',
  'Push.activate': 'registerCallback updateFailedCallback updatedCallback',
  'Push.deactivate': 'deregisterCallback',
  'PushAdmin.publish': 'recipient data',
  'PushChannel.listSubscriptions': 'params...',
  'PushDeviceRegistrations.get': 'deviceId',
  'PushDeviceRegistrations.list': 'params...',
  'PushDeviceRegistrations.save': 'device|deviceDetails',
  'PushDeviceRegistrations.remove': 'deviceId',
  'PushDeviceRegistrations.removeWhere': 'params...',
  'PushChannelSubscriptions.list': 'params...',
  'PushChannelSubscriptions.listChannels': 'params...',
  'PushChannelSubscriptions.save': 'subscription',
  'PushChannelSubscriptions.remove': 'subscription',
  'PushChannelSubscriptions.removeWhere': 'params...',
  'PushChannelSubscription.forDevice': 'channel deviceId',
  'PushChannelSubscription.forClientId': 'channel clientId',
  'ChannelOptions.withCipherKey': 'key',
  'Crypto.getDefaultParams': 'params...',
  'Crypto.generateRandomKey': 'keyLength',
  'Message.fromEncoded': 'json options|channelOptions',
  'Message.fromEncodedArray': 'json options|channelOptions',
  'PresenceMessage.fromEncoded': 'json options|channelOptions',
  'PresenceMessage.fromEncodedArray': 'json options|channelOptions',
  'Annotation.fromEncoded': 'json options|channelOptions',
  'Annotation.fromEncodedArray': 'json options|channelOptions',
  'PresenceMap.get': 'memberKey|clientId',
  'PresenceMap.put': 'message',
  'PresenceMap.remove': 'message',
  'RealtimeObject.new': 'pool',
  'RealtimeObject.on': 'event callback|listener',
  'RealtimeObject.publish': 'objectMessages|messages',
  'RealtimeObject.publishAndApply': 'objectMessages|messages',
  'LiveObject.applyOperation': 'objectMessage|message source',
  'LiveObject.addParentReference': 'parent key',
  'LiveObject.removeParentReference': 'parent key',
  'InternalLiveCounter.new': 'objectId pool',
  'InternalLiveMap.new': 'objectId semantics pool',
  'InternalLiveMap.diff': 'previousData newData',
  'InternalLiveMap.gcTombstonedEntries': 'gracePeriod now',
  'LiveCounter.create': 'initialCount|count',
  'LiveMap.create': 'entries',
  'PathObject.at': 'path',
  ...Object.fromEntries(
    ['LiveObject', 'PathObject', 'Instance', 'BatchContext'].flatMap((type) =>
      Object.entries(OBJECT_METHODS).map(([method, names]) => [`${type}.${method}`, names]),
    ),
  ),
});

const NAME_AND_DATA = ['name', 'data', 'params'];

const AUTH_OPTIONS = words(`
  authCallback authHeaders authMethod authParams authUrl key queryTime token tokenDetails
  useTokenAuth`);

/** `args` choose between the overloads of a channel's `publish`, and the record that Auth is given. */
export function parametersOf(
  type: string,
  method: string,
  args?: Args,
): readonly string[] | undefined {
  if (method === 'publish' && type.endsWith('Channel') && args) {
    const names = [...args.named.keys()];
    const fits = names.every((name) => NAME_AND_DATA.includes(name));
    const hasName =
      args.named.has('name') || (args.named.has('data') && args.positional.length > 0);
    if (fits && hasName) return NAME_AND_DATA;
  }
  if (type === 'Auth' && args && AUTH_OPTIONS.some((name) => args.named.has(name))) {
    // Named beside these, a field of TokenParams is refused.
    const fits = [...args.named.keys()].every((name) =>
      [...AUTH_OPTIONS, 'tokenParams'].includes(name),
    );
    return ['tokenParams', fits ? 'authOptions...' : 'authOptions'];
  }
  for (const name of lineage(type)) {
    const parameters = PARAMETERS.get(`${name}.${method}`);
    if (parameters) return parameters;
  }
  return undefined;
}

/** The fields that a data type's positional constructor arguments fill. */
export const POSITIONAL_FIELDS = lists({
  Message: 'name data clientId',
  ErrorInfo: 'message code statusCode cause',
  TokenDetails: 'token',
  ClientOptions: 'key',
  DeriveOptions: 'filter',
  BatchPublishSpec: 'channels messages',
  TokenRevocationTargetSpecifier: 'type value',
});

/** What a member holds where plain data would not say: an enum, a `Time` or a `Duration`. */
export type MemberKind = EnumType | 'Time' | 'Duration';

const timeouts = words(`
  disconnectedRetryTimeout suspendedRetryTimeout channelRetryTimeout httpOpenTimeout
  httpRequestTimeout realtimeRequestTimeout httpMaxRetryDuration fallbackRetryTimeout`);

/** By type, then by field or method. A list holds items of the kind. */
export const MEMBER_KINDS: Readonly<Record<string, Readonly<Record<string, MemberKind>>>> = {
  RestClient: { time: 'Time' },
  RealtimeClient: { time: 'Time' },
  ClientOptions: {
    logLevel: 'LogLevel',
    authMethod: 'AuthMethod',
    ...Object.fromEntries(timeouts.map((name) => [name, 'Duration'])),
  },
  AuthOptions: { authMethod: 'AuthMethod' },
  TokenParams: { timestamp: 'Time', ttl: 'Duration' },
  TokenRequest: { timestamp: 'Time', ttl: 'Duration' },
  TokenDetails: { expires: 'Time', issued: 'Time' },
  TokenRevocationSuccessResult: { appliesAt: 'Time', issuedBefore: 'Time' },
  Connection: { state: 'ConnectionState', ping: 'Duration' },
  ConnectionDetails: { connectionStateTtl: 'Duration', maxIdleInterval: 'Duration' },
  ConnectionStateChange: {
    current: 'ConnectionState',
    previous: 'ConnectionState',
    event: 'ConnectionEvent',
    retryIn: 'Duration',
  },
  RealtimeChannel: { state: 'ChannelState', modes: 'ChannelMode' },
  ChannelOptions: { modes: 'ChannelMode' },
  ChannelStateChange: { current: 'ChannelState', previous: 'ChannelState', event: 'ChannelEvent' },
  Message: { action: 'MessageAction', timestamp: 'Time' },
  PresenceMessage: { action: 'PresenceAction', timestamp: 'Time' },
  Annotation: { action: 'AnnotationAction', timestamp: 'Time' },
  ProtocolMessage: { action: 'ProtocolMessageAction', timestamp: 'Time' },
  Stats: { unit: 'StatsIntervalGranularity', intervalTime: 'Time' },
  DeviceDetails: { platform: 'DevicePlatform', formFactor: 'DeviceFormFactor' },
  DevicePushDetails: { state: 'DevicePushState' },
  ObjectMessage: { timestamp: 'Time', serialTimestamp: 'Time' },
  PublicObjectMessage: { timestamp: 'Time', serialTimestamp: 'Time' },
  ObjectOperation: { action: 'ObjectOperationAction' },
  PublicObjectOperation: { action: 'ObjectOperationAction' },
  ObjectsMap: { semantics: 'ObjectsMapSemantics' },
  MapCreate: { semantics: 'ObjectsMapSemantics' },
  LiveObject: { tombstonedAt: 'Time' },
};

/** Members that the IDL makes synchronous. Where an SDK gives a future, the runner waits for it. */
export const SYNCHRONOUS_MEMBERS: ReadonlySet<string> = new Set(
  words('fromEncoded fromEncodedArray fromJson fromMap toJson toMap evaluate'),
);

/**
 * `applyOperation` answers true (RTLC7g) and emits an update. Specs take its result for either, so
 * the update stands for both.
 */
export function standsForTrue(type: string): boolean {
  return lineage(type).includes('LiveObjectUpdate');
}
