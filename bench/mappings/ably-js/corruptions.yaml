# One corruption for each piece of mapping code in adapters/ably-js. ../README.md gives the format.

corruptions:
  # Conversions that apply to every member
  - maps: 'Connection.state'
    corrupt: "field(Connection, 'state', (state) => state.toUpperCase())"
    tests: auto_connect_test
  - maps: 'PresenceMessage.action'
    corrupt: "field(PresenceMessage, 'action', () => 2)"
    tests: rest_presence
  - maps: 'Message.data'
    corrupt: "field(Message, 'data', (data) => Buffer.isBuffer(data) ? [...data] : data)"
    tests: message_encoding
  - maps: 'ErrorInfo.code'
    corrupt: "field(ErrorInfo, 'code')"
    tests: error_reason_test
  - maps: 'ChannelStateChange.reason'
    corrupt: "field(ChannelStateChange, 'reason', (reason) => reason && { ...reason })"
    tests: values
  - maps: 'TokenDetails.issued'
    corrupt: "result(Auth, 'requestToken', ({ issued, ...token }) => token)"
    tests: values
  - maps: 'UpdateDeleteResult'
    corrupt: "result(RestChannel, 'updateMessage', () => ({ other: 1 }))"
    tests: update_delete_message

  # Clients, channels and connections
  - maps: 'Auth.revokeTokens'
    corrupt: "result(Auth, 'revokeTokens')"
    tests: revoke_tokens
  - maps: 'RestChannels.{contents,exists,iterate,names}'
    corrupt: "field(Channels, 'all')"
    tests: channels_collection
  - maps: 'RealtimeChannels.{contents,exists,iterate,names}'
    corrupt: "field(Channels2, 'all')"
    tests: channels_collection
  - maps: '{Rest,Realtime}Channel.options'
    corrupt: "field(RealtimeChannel, 'channelOptions')"
    tests: channel_options
  - maps: '{Rest,Realtime}Channel.publish'
    corrupt: "result(RestChannel, 'publish')"
    tests: publish_result
  - maps: '{ChannelOptions.cipherParams,CipherParams.*,Crypto.getDefaultParams}'
    corrupt: "result(Platform.Crypto, 'getDefaultParams')"
    tests: values
  - maps: 'Crypto.generateRandomKey'
    corrupt: "result(Platform.Crypto, 'generateRandomKey', (key) => key.slice(1))"
    tests: values
  - maps: '{Rest,Realtime}Client.time'
    corrupt: "result(BaseClient, 'time')"
    tests: time
  - maps: 'ClientOptions.*{Timeout,Duration}'
    corrupt: "field(BaseClient, 'options', (options) => ({ ...options, timeouts: {} }))"
    tests: values
  - maps: 'Connection.checkConnectivity'
    corrupt: "field(Http, 'checkConnectivity', () => async () => false)"
    tests: values
  - maps: 'NetworkListener.network*'
    corrupt: "argument(ConnectionManager, 'disconnectAllTransports', () => { throw new Error('corrupt') })"
    tests: network_change_test
  - maps: 'get_{backoff,jitter}_coefficient'
    corrupt: '_DefaultRealtime.Utils = { ...utils_exports, getBackoffCoefficient: () => 7, getJitterCoefficient: () => 7 }'
    tests: backoff_jitter_test
  - maps: '{ErrorInfo,Error,Exception}.toString'
    corrupt: "result(ErrorInfo, 'toString')"
    tests: values
  - maps: 'ErrorInfo.errorInfo'
    corrupt: "field(ErrorInfo, 'statusCode')"
    tests: values
  - maps: 'ErrorInfo.fromJson'
    corrupt: "result(ErrorInfo, 'fromValues')"
    tests: values
  - maps: 'EventEmitter.whenState'
    corrupt: "field(Connection, 'whenState', () => async () => null)"
    tests: values
  - maps: 'HttpPaginatedResponse.headers'
    corrupt: "field(HttpPaginatedResponse, 'headers')"
    tests: values
  - maps: 'Batch{Publish,Presence}Result.results'
    corrupt: "result(BaseClient, 'batchPresence', (batch) => ({ ...batch, results: batch.results?.toReversed() }))"
    tests: batch_presence
  - maps: 'TokenRevocationResult.results'
    corrupt: "result(Auth, 'revokeTokens', (batch) => ({ ...batch, results: batch.results?.toReversed() }))"
    tests: values

  # Messages and presence
  - maps: '*.{toJson,toMap}'
    corrupt: "result(WireMessage, 'toJSON')"
    tests: values
  - maps: '{Message,PresenceMessage,Annotation}.from{Encoded,Json,Map}'
    corrupt: "result(DefaultMessage, 'fromEncoded')"
    tests: message_types
  - maps: '*.fromEncodedArray'
    corrupt: "result(DefaultPresenceMessage, 'fromEncodedArray')"
    tests: values
  - maps: 'RealtimePresence.{enter,update,leave}'
    corrupt: "skip(RealtimePresence, 'update')"
    tests: realtime_presence_enter
  - maps: 'RealtimePresence.{enter,update,leave}Client'
    corrupt: "skip(RealtimePresence, 'leaveClient')"
    tests: realtime_presence_enter
  - maps: 'PresenceMap.isSyncInProgress'
    corrupt: "field(PresenceMap, 'syncInProgress')"
    tests: presence_sync
  - maps: 'PresenceMap.put'
    corrupt: "argument(EventEmitter, 'emit', (_event, message) => { if (message?.action === 'enter') message.action = 'present' })"
    tests: presence_map
  - maps: 'PresenceMap.remove'
    corrupt: "argument(EventEmitter, 'emit', (_event, message) => { if (message?.action === 'leave') message.action = 'absent' })"
    tests: presence_map
  - maps: 'PresenceMap.endSync'
    corrupt: "argument(EventEmitter, 'emit', (_event, message) => { if (message?.action === 'leave') message.clientId = 'corrupt' })"
    tests: presence_sync
  - maps: 'PresenceMap.get'
    corrupt: "result(PresenceMap, 'get')"
    tests: presence_map
  - maps: 'LocalPresenceMap.get'
    corrupt: "result(PresenceMap, 'get')"
    tests: local_presence_map
  - maps: 'LocalPresenceMap.put'
    corrupt: "skip(PresenceMap, 'put')"
    tests: local_presence_map
  - maps: 'LocalPresenceMap.remove'
    corrupt: 'PresenceMap.prototype.remove = () => true'
    tests: local_presence_map

  # Push
  - maps: '{Rest,Realtime}Client.device'
    corrupt: "result(BaseClient, 'getDevice')"
    tests: values
  - maps: 'Push.activate'
    corrupt: "skip(Push, 'activate')"
    tests: values
  - maps: 'DevicePushDetails.errorReason'
    corrupt: "field(DeviceDetails, 'push', ({ error, ...push }) => push)"
    tests: values

  # LiveObjects
  - maps: 'LiveObject.applyOperation'
    corrupt: "objects: result(LiveCounter, 'applyOperation')"
    tests: internal_live_counter
  - maps: 'LiveObjectUpdate.noop'
    corrupt: "objects: argument(LiveObject, 'notifyUpdated', (update) => { update.noop &&= 'corrupt' })"
    tests: internal_live_counter
  - maps: 'LiveObjectUpdate.objectMessage'
    corrupt: "objects: argument(LiveObject, 'notifyUpdated', (update) => { delete update.objectMessage })"
    tests: internal_live_counter
  - maps: 'LiveObject.subscribe'
    corrupt: "objects: LiveObject.prototype._notifyInstanceSubscriptions = function () { this._subscriptions.emit('updated', {}) }"
    tests: values
  - maps: 'LiveObject.objectId'
    corrupt: "objects: field(LiveObject, '_objectId')"
    tests: internal_live_counter
  - maps: '{LiveObject.siteTimeserials,SiteTimeserials.contents}'
    corrupt: "objects: field(LiveObject, '_siteTimeserials')"
    tests: internal_live_counter
  - maps: 'LiveObject.createOperationIsMerged'
    corrupt: "objects: field(LiveObject, '_createOperationIsMerged')"
    tests: internal_live_counter
  - maps: 'LiveObject.isTombstone'
    corrupt: "objects: field(LiveObject, '_tombstone')"
    tests: internal_live_counter
  - maps: 'LiveObject.tombstonedAt'
    corrupt: "objects: field(LiveObject, '_tombstonedAt')"
    tests: internal_live_counter
  - maps: 'LiveObject.parentReferences'
    corrupt: "objects: field(LiveObject, '_parentReferences')"
    tests: parent_references
  - maps: 'LiveObject.canApplyOperation'
    corrupt: "objects: result(LiveObject, '_canApplyOperation')"
    tests: values
  - maps: 'LiveObject.tombstone'
    corrupt: "objects: result(LiveObject, 'tombstone')"
    tests: values
  - maps: 'LiveObject.replaceData'
    corrupt: "objects: result(LiveCounter, 'overrideWithObjectState')"
    tests: internal_live_counter
  - maps: 'InternalLiveCounter.data'
    corrupt: "objects: field(LiveCounter, '_dataRef', ({ data }) => ({ data: data + 7 }))"
    tests: internal_live_counter
  - maps: '{InternalLiveMap.data,MapData.contents}'
    corrupt: "objects: field(LiveMap, '_dataRef', () => ({ data: new Map() }))"
    tests: internal_live_map
  - maps: 'InternalLiveMap.clearTimeserial'
    corrupt: "objects: field(LiveMap, '_clearTimeserial')"
    tests: internal_live_map
  - maps: 'InternalLiveMap.gcTombstonedEntries'
    corrupt: "objects: skip(LiveMap, 'onGCInterval')"
    tests: internal_live_map
  - maps: 'InternalLiveMap.diff'
    corrupt: "objects: result(LiveMap, '_updateFromDataDiff')"
    tests: internal_live_map
  - maps: 'isTombstoned'
    corrupt: "objects: result(LiveMap, '_isMapEntryTombstoned')"
    tests: internal_live_map
  - maps: 'ObjectOperation.action'
    corrupt: "objects: field(ObjectMessage, 'operation', (held) => ({ ...held, action: 6 }))"
    tests: value_types
  - maps: '{ObjectOperation.{map,counter}Create,*.derivedFrom}'
    corrupt: "objects: field(ObjectMessage, 'operation', (held) => ({ ...held, counterCreateWithObjectId: { ...held.counterCreateWithObjectId, _derivedFrom: {} } }))"
    tests: value_types
  - maps: '{ObjectsMap,MapCreate}.semantics'
    corrupt: "objects: result(LiveMapValueType, 'createMapCreateMessage', (made) => { made.mapCreateMsg.operation.mapCreateWithObjectId._derivedFrom.semantics = 7; return made })"
    tests: values
  - maps: '{ObjectsMap,MapCreate}.entries'
    corrupt: "objects: result(LiveMapValueType, 'createMapCreateMessage', (made) => { made.mapCreateMsg.operation.mapCreateWithObjectId._derivedFrom.entries = {}; return made })"
    tests: value_types
  - maps: 'ObjectData.bytes'
    corrupt: "objects: result(LiveMapValueType, 'createMapCreateMessage', (made) => { for (const { data } of Object.values(made.mapCreateMsg.operation.mapCreateWithObjectId._derivedFrom.entries)) data.bytes &&= Buffer.from('corrupt'); return made })"
    tests: values
  - maps: 'PublicObject{Message,Operation}.from*'
    corrupt: "objects: result(ObjectMessage, 'toUserFacingMessage')"
    tests: public_object_message
  - maps: 'ObjectsPool.contents'
    corrupt: "objects: field(ObjectsPool, '_pool')"
    tests: objects_pool
  - maps: '*.syncState'
    corrupt: "objects: field(RealtimeObject, '_state')"
    tests: objects_pool
  - maps: '*.bufferedObjectOperations'
    corrupt: "objects: field(RealtimeObject, '_bufferedObjectOperations')"
    tests: objects_pool
  - maps: '*.appliedOnAckSerials'
    corrupt: "objects: field(RealtimeObject, '_appliedOnAckSerials', () => new Set(['corrupt']))"
    tests: objects_pool
  - maps: '*.processAttached'
    corrupt: "objects: skip(RealtimeObject, 'onAttached')"
    tests: objects_pool
  - maps: '*.processObjectSync'
    corrupt: "objects: skip(RealtimeObject, 'handleObjectSyncMessages')"
    tests: objects_pool
  - maps: '*.processObjectMessage'
    corrupt: "objects: skip(RealtimeObject, 'handleObjectMessages')"
    tests: objects_pool
  - maps: '*.applyObjectMessages'
    corrupt: "objects: skip(RealtimeObject, '_applyObjectMessages')"
    tests: objects_pool
  - maps: 'RealtimeObject.objectsPool'
    corrupt: "objects: field(RealtimeObject, '_objectsPool')"
    tests: values
  - maps: '{PathObject,Instance,BatchContext}.compact'
    corrupt: "objects: result(DefaultPathObject, 'compact')"
    tests: path_object
  - maps: 'PathObject.path'
    corrupt: "objects: result(DefaultPathObject, 'path')"
    tests: path_object
  - maps: 'PathObject.root'
    corrupt: "objects: field(DefaultPathObject, '_root')"
    tests: values
  - maps: 'AsyncIterator.*'
    corrupt: "objects: result(DefaultPathObject, 'subscribeIterator', (events) => ({ ...events, next: async () => ({ value: {} }) }))"
    tests: values
  - maps: 'LiveCounter.count'
    corrupt: "objects: field(LiveCounterValueType, '_count')"
    tests: value_types
  - maps: 'LiveMap.entries'
    corrupt: "objects: field(LiveMapValueType, '_entries')"
    tests: value_types
  - maps: 'Live{Counter,Map}.create'
    corrupt: "objects: result(LiveCounterValueType, 'create')"
    tests: value_types
  - maps: 'evaluate'
    corrupt: "objects: result(LiveCounterValueType, 'createCounterCreateMessage')"
    tests: value_types
  - maps: 'generateObjectId'
    corrupt: "objects: result(ObjectId, 'toString')"
    tests: object_id

not-values:
  '*.new': A constructor gives the object whose members are corrupted above.
  '{NetworkListener,PushPlatform}.*install': These set up the SDK's surroundings, and give nothing.
