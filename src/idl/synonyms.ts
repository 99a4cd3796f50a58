// Other names that tests give to what the IDL declares.

/** For types and enums. The names on the right are those that adapters know. */
export const TYPE_SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['Rest', 'RestClient'],
  ['Realtime', 'RealtimeClient'],
  ['RestClientInterface', 'RestClient'],
  ['RealtimeClientInterface', 'RealtimeClient'],
  ['RestChannelOptions', 'ChannelOptions'],
  ['RealtimeChannelOptions', 'ChannelOptions'],
  ['AblyException', 'ErrorInfo'],
  ['ProtocolAction', 'ProtocolMessageAction'],
  ['Action', 'ProtocolMessageAction'],
  ['Flag', 'ProtocolMessageFlag'],
  ['Flags', 'ProtocolMessageFlag'],
  ['ProtocolFlag', 'ProtocolMessageFlag'],
  ['HistoryDirection', 'Direction'],
  ['StatsUnit', 'StatsIntervalGranularity'],
  ['IntervalGranularity', 'StatsIntervalGranularity'],
]);

/** For parameters, by the name that the IDL gives them or that follows from their type. */
export const PARAMETER_SYNONYMS: ReadonlyMap<string, readonly string[]> = new Map([
  ['listener', ['callback']],
  ['callback', ['listener']],
  ['specifiers', ['targets']],
  ['deviceDetails', ['device']],
  ['jsonObject', ['json']],
  ['jsonArray', ['json']],
  ['cipherParamOptions', ['params']],
  ['initialCount', ['count']],
  ['messageSerial', ['message']],
]);

/** The one name of a type that has several. `PublicAPI::ObjectMessage` is `PublicObjectMessage`. */
export function canonicalName(name: string): string {
  return TYPE_SYNONYMS.get(name) ?? name.replace(/API::|::|\./g, '');
}
