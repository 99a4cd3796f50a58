// What a channel carries, as it is stored and sent to subscribers.
import type { Operation } from './object-operations.js';
import type { Item } from './payload.js';

export interface Message extends Item {
  serial: string;
  version: {
    serial: string;
    timestamp: number;
    clientId?: string;
    description?: string;
    metadata?: Record<string, unknown>;
  };
  annotations?: { summary: Record<string, unknown> };
}

export interface Member extends Item {
  clientId: string;
  connectionId: string;
}

export interface Annotation extends Item {
  serial: string;
  messageSerial: string;
  type: string;
  count?: number;
}

export interface ObjectMessage {
  id: string;
  clientId?: string;
  connectionId?: string;
  extras?: Record<string, unknown>;
  timestamp: number;
  operation: Operation;
  serial: string;
  serialTimestamp: number;
  siteCode: string;
}
