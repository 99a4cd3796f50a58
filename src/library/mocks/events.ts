import { EnumValue } from '../../values/value.js';

const NAMES = [
  'CONNECTION_ATTEMPT',
  'CONNECTION_SUCCESS',
  'CONNECTION_FAILURE',
  'MESSAGE_FROM_CLIENT',
  'MESSAGE_TO_CLIENT',
  'PING_FRAME',
  'SERVER_DISCONNECT',
  'CLIENT_CLOSE',
] as const;

export type EventType = (typeof NAMES)[number];

/** The kinds of entry in a WebSocket mock's `events`. */
export const EVENT_TYPES = Object.fromEntries(
  NAMES.map((name) => [name, new EnumValue('MockEventType', name)]),
) as Record<EventType, EnumValue>;
