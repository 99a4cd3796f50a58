import type { Table } from '../mapping.js';
import { liveObjects } from './live-objects.js';
import { objectMessages } from './messages.js';
import { pool } from './pool.js';
import { publicApi } from './public-api.js';
import { updates } from './updates.js';
import { valueTypes } from './value-types.js';

/** The plugin `ably/liveobjects`. */
export const OBJECTS_TABLES: readonly Table[] = [
  liveObjects,
  objectMessages,
  pool,
  publicApi,
  updates,
  valueTypes,
];
