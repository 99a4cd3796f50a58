import { Dict, EnumValue, type Value } from '../../values/value.js';
import { unknownMember } from '../native.js';

/** Each kind with its name in a proxy's log, by which specs also look for a mock's events. */
const LOG_NAMES = {
  CONNECTION_ATTEMPT: 'ws_connect',
  CONNECTION_SUCCESS: null,
  CONNECTION_FAILURE: null,
  MESSAGE_FROM_CLIENT: 'ws_frame',
  MESSAGE_TO_CLIENT: 'ws_frame',
  PING_FRAME: null,
  SERVER_DISCONNECT: 'ws_disconnect',
  CLIENT_CLOSE: 'ws_disconnect',
};

export type EventType = keyof typeof LOG_NAMES;

/** What a spec may compare an event's type with. The last two occur only in a proxy's log. */
const TYPE_NAMES = [
  ...Object.entries(LOG_NAMES).flatMap(([name, alias]) => (alias ? [name, alias] : name)),
  ...['http_request', 'http_response'],
];

/** The kinds of entry in a WebSocket mock's `events`. */
export const EVENT_TYPES = Object.fromEntries(
  Object.entries(LOG_NAMES).map(([name, alias]) => [
    name,
    new EnumValue('MockEventType', name, null, alias, TYPE_NAMES),
  ]),
) as Record<EventType, EnumValue>;

/** The answer to a server's close frame. A proxy's log has no second disconnect for it. */
export const CLOSE_ANSWER = new EnumValue('MockEventType', 'CLIENT_CLOSE', null, null, TYPE_NAMES);

export const EVENT_FIELDS = [
  ...['type', 'timestamp', 'data', 'connection', 'url'],
  ...['message', 'direction', 'code', 'reason', 'answer'],
];

/** An entry of `events`. A field that only other kinds of event have is null. */
export class MockEvent extends Dict {
  constructor(fields: Record<string, Value>) {
    super(Object.entries(fields), 'MockEvent');
  }

  override requireMember(member: string): void {
    if (!EVENT_FIELDS.includes(member)) throw unknownMember('MockEvent', member, EVENT_FIELDS);
  }
}

export const DIRECTIONS: Partial<Record<EventType, string>> = {
  MESSAGE_FROM_CLIENT: 'client_to_server',
  MESSAGE_TO_CLIENT: 'server_to_client',
};
