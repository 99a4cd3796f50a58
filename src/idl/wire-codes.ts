// Written by scripts/refresh-idl.ts: the shipped codes, as constants that the compiler can check.

/** Protocol message actions (TR2). */
export const ACTIONS = {
  HEARTBEAT: 0,
  ACK: 1,
  NACK: 2,
  CONNECT: 3,
  CONNECTED: 4,
  DISCONNECT: 5,
  DISCONNECTED: 6,
  CLOSE: 7,
  CLOSED: 8,
  ERROR: 9,
  ATTACH: 10,
  ATTACHED: 11,
  DETACH: 12,
  DETACHED: 13,
  PRESENCE: 14,
  MESSAGE: 15,
  SYNC: 16,
  AUTH: 17,
  ACTIVATE: 18,
  OBJECT: 19,
  OBJECT_SYNC: 20,
  ANNOTATION: 21,
  PING: 22,
  PONG: 23,
} as const;

/** Masks for a protocol message's `flags` (TR3). */
export const FLAGS = {
  HAS_PRESENCE: 1,
  HAS_BACKLOG: 2,
  RESUMED: 4,
  TRANSIENT: 16,
  ATTACH_RESUME: 32,
  HAS_OBJECTS: 128,
  PRESENCE: 65536,
  PUBLISH: 131072,
  SUBSCRIBE: 262144,
  MESSAGE_SUBSCRIBE: 262144,
  PRESENCE_SUBSCRIBE: 524288,
  ANNOTATION_PUBLISH: 2097152,
  ANNOTATION_SUBSCRIBE: 4194304,
  OBJECT_SUBSCRIBE: 16777216,
  OBJECT_PUBLISH: 33554432,
} as const;
