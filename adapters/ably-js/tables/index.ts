import type { Table } from '../mapping.js';
import { OBJECTS_TABLES } from '../objects/index.js';
import { push } from '../push/table.js';
import { auth } from './auth.js';
import { channels } from './channels.js';
import { clients } from './clients.js';
import { connection } from './connection.js';
import { errors } from './errors.js';
import { events } from './events.js';
import { iterators } from './iterators.js';
import { messages } from './messages.js';
import { presence } from './presence.js';
import { results } from './results.js';

/** Two tables may both add members to one type. */
export const TABLES: readonly Table[] = [
  auth,
  channels,
  clients,
  connection,
  errors,
  events,
  iterators,
  messages,
  presence,
  push,
  results,
  ...OBJECTS_TABLES,
];
