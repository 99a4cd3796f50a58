# One corruption for each piece of mapping code in adapters/ably-python. ../README.md gives the format.

corruptions:
  # Conversions that apply to every member
  - maps: 'Connection.state'
    corrupt: "field('realtime.connection.Connection.state')"
    tests: auto_connect_test
  - maps: 'PresenceMessage.action'
    corrupt: "field('types.presence.PresenceMessage.action', lambda action: 0)"
    tests: rest_presence
  - maps: 'PresenceMessage.timestamp'
    corrupt: "field('types.presence.PresenceMessage.timestamp', lambda at: at and at.replace(year=1999))"
    tests: readers
  - maps: 'Message.data'
    corrupt: "field('types.message.Message.data', lambda data: list(data) if isinstance(data, bytearray) else data)"
    tests: message_encoding
  - maps: 'ErrorInfo.{code,errorInfo}'
    corrupt: "field('util.exceptions.AblyException.code')"
    tests: values
  - maps: 'ConnectionStateChange.event'
    corrupt: "field('types.connectionstate.ConnectionStateChange.event')"
    tests: readers
  - maps: '{Rest,Realtime}Client.time'
    corrupt: "result('rest.rest.AblyRest.time')"
    tests: time

  # Options and tokens
  - maps: 'ClientOptions.http*'
    corrupt: "field('http.http.Http.http_request_timeout')"
    tests: readers
  - maps: 'ClientOptions.defaultTokenParams'
    corrupt: "field('types.authoptions.AuthOptions.default_token_params')"
    tests: readers
  - maps: 'AuthOptions.key'
    corrupt: "field('types.authoptions.AuthOptions.key_secret')"
    tests: readers
  - maps: 'AuthOptions.token'
    corrupt: "field('types.authoptions.AuthOptions.auth_token')"
    tests: readers
  - maps: 'TokenDetails.capability'
    corrupt: "field('types.tokendetails.TokenDetails.capability', lambda held: type(held)({}))"
    tests: token_types
  - maps: 'Auth.requestToken'
    corrupt: "result('rest.auth.Auth.request_token', lambda token: type(token)(token.token))"
    tests: values
  - maps: 'Auth.createTokenRequest'
    corrupt: "result('rest.auth.Auth.create_token_request', lambda request: type(request)())"
    tests: token_request_params

  # Clients, channels and connections
  - maps: '{Rest,Realtime}Client.request'
    corrupt: "result('rest.rest.AblyRest.request', lambda page: page.items.append(1) or page)"
    tests: request
  - maps: '{Rest,Realtime}Client.stats'
    corrupt: "result('rest.rest.AblyRest.stats', lambda page: page.items.clear() or page)"
    tests: stats
  - maps: 'HttpPaginatedResponse.headers'
    corrupt: "field('http.paginatedresult.HttpPaginatedResponse.headers', lambda headers: [])"
    tests: values
  - maps: 'Channels.exists'
    corrupt: "result('rest.channel.Channels.__contains__')"
    tests: channels_collection
  - maps: 'Channels.{names,iterate}'
    corrupt: "result('rest.channel.Channels.__iter__', lambda channels: iter(list(channels)[1:]))"
    tests: channels_collection
  - maps: 'RestChannels.get'
    corrupt: "result('rest.channel.Channels.get', lambda channel: channel.ably.channels.__getitem__('other'))"
    tests: channels_collection
  - maps: '{{Rest,Realtime}Channel.options,RestChannel.setOptions}'
    corrupt: "field('rest.channel.Channel.options')"
    tests: readers
  - maps: 'RestChannel.publish'
    corrupt: "result('rest.channel.Channel.publish', lambda result: type(result)())"
    tests: publish_result
  - maps: 'RealtimeChannel.publish'
    corrupt: "result('realtime.channel.RealtimeChannel.publish', lambda result: type(result)())"
    tests: channel_publish
  - maps: 'Connection.id'
    corrupt: "field('realtime.connectionmanager.ConnectionManager.connection_id')"
    tests: connection_id_key_test
  - maps: 'Connection.key'
    corrupt: "field('types.connectiondetails.ConnectionDetails.connection_key')"
    tests: connection_id_key_test
  - maps: 'Connection.checkConnectivity'
    corrupt: "result('realtime.connectionmanager.ConnectionManager.check_connection')"
    tests: values
  - maps: '{RealtimeChannel._lastPayload,LastPayload.messageId}'
    corrupt: "field('types.mixins.DecodingContext.last_message_id')"
    tests: readers
  - maps: 'EventEmitter.emit'
    corrupt: "skip('util.eventemitter.EventEmitter._emit')"
    tests: readers
  - maps: 'ErrorInfo.toString'
    corrupt: "result('util.exceptions.AblyException.__str__')"
    tests: values

  # Messages and ciphers
  - maps: '{Message,PresenceMessage,Annotation}.encoding'
    corrupt: "field('types.mixins.EncodeDataMixin.encoding')"
    tests: message_encoding
  - maps: '{toJson,toMap}'
    corrupt: "result('types.message.Message.as_dict')"
    tests: values
  - maps: '{fromJson,fromMap}'
    corrupt: "result('util.exceptions.AblyException.from_dict', lambda error: type(error)('', 0, 0))"
    tests: values
  - maps: '{Message,PresenceMessage,Annotation}.from*'
    corrupt: "result('types.presence.PresenceMessage.from_encoded_array')"
    tests: values
  - maps: 'Crypto.generateRandomKey'
    corrupt: "result('util.crypto.generate_random_key')"
    tests: values
  - maps: '{Crypto.getDefaultParams,CipherParams.fromKey}'
    corrupt: "result('util.crypto.get_default_params', lambda params: type(params)(secret_key=b'short'))"
    tests: values
  - maps: '{CipherParams.key,ChannelOptions.cipherParams}'
    corrupt: "field('util.crypto.CipherParams.secret_key')"
    tests: readers
  - maps: 'PushChannelSubscription.for*'
    corrupt: "field('types.channelsubscription.PushChannelSubscription.device_id')"
    tests: push_channel_subscriptions

  # Presence
  - maps: 'RealtimePresence.{subscribe,unsubscribe}'
    corrupt: "skip('realtime.presence.RealtimePresence.unsubscribe')"
    tests: realtime_presence_subscribe
  - maps: 'PresenceMap.{put,remove,endSync}'
    corrupt: "argument('util.eventemitter.EventEmitter._emit', lambda emitter, name, message: (emitter, name, type(message)(action=0)))"
    tests: '{presence_map,presence_sync}'
  - maps: 'PresenceMap.isSyncInProgress'
    corrupt: "field('realtime.presencemap.PresenceMap.sync_in_progress')"
    tests: presence_sync
  - maps: 'LocalPresenceMap.put'
    corrupt: "skip('realtime.presencemap.PresenceMap.put')"
    tests: local_presence_map
  - maps: 'LocalPresenceMap.remove'
    corrupt: "argument('types.presence.PresenceMessage.is_synthesized', lambda message: (type(message)(),))"
    tests: local_presence_map

not-values:
  '*.new': A constructor gives the SDK's own object, whose members are listed above.
  'Error.{message,toString}': It is Python's own text for an exception that is not the SDK's.
