import { bareEnum } from '../adapter/enums.js';
import { currentApi } from '../idl/current.js';
import { Dict, HostObject, type Args, type Step, type Value } from '../values/value.js';
import { asNumber, native, record } from './native.js';
import { fieldsOf, Written, writtenFields } from './records.js';
import type { Table } from './state.js';

/** Each one is also a template: calling it gives a copy with some fields changed. */
export class ProtocolMessage extends Written {
  constructor(fields: Iterable<readonly [string, Value]>) {
    super('ProtocolMessage', new Dict(fields, 'ProtocolMessage'));
  }

  override *invoke(args: Args): Step {
    const copy = new ProtocolMessage(this.fields);
    const original = writtenFields(this.get('connectionDetails'));
    const details = original && new Dict(original, 'ConnectionDetails');
    if (details) copy.set('connectionDetails', details);
    for (const [key, value] of fieldsOf(this.typeName, args)) {
      (details && currentApi().field('ConnectionDetails', key) ? details : copy).set(key, value);
    }
    return copy;
  }
}

function message(action: string, fields: Record<string, Value> = {}): ProtocolMessage {
  return new ProtocolMessage(Object.entries({ action: bareEnum(action) ?? null, ...fields }));
}

export function connectedMessage(): ProtocolMessage {
  return message('CONNECTED', {
    connectionId: 'test-connection-id',
    connectionDetails: record('ConnectionDetails', {
      connectionKey: 'test-connection-key',
      connectionStateTtl: 120_000,
      maxIdleInterval: 15_000,
    }),
  });
}

/** What `ACTION(…)` starts from. */
export function templateFor(action: string): ProtocolMessage {
  return action === 'CONNECTED' ? connectedMessage() : message(action);
}

/** An ErrorInfo can travel only in an ERROR message. Anything else is a message already. */
export function asErrorMessage(given: Value): Value {
  const isError = given instanceof HostObject && given.typeName === 'ErrorInfo';
  return isError ? message('ERROR', { error: given }) : given;
}

function errorMessage(code: Value, text: Value): ProtocolMessage {
  const statusCode = Math.trunc(asNumber(code, 'an error code') / 100);
  return message('ERROR', { error: record('ErrorInfo', { code, statusCode, message: text }) });
}

/** A template that also takes its `id` by position, as in `PING_MESSAGE("a")`. */
function withId(action: string): ProtocolMessage {
  return new (class extends ProtocolMessage {
    override *invoke({ positional, named }: Args): Step {
      const [id] = positional;
      const isId = positional.length === 1 && typeof id === 'string';
      return yield* super.invoke(
        isId ? { positional: [], named: new Dict([['id', id], ...named]) } : { positional, named },
      );
    }
  })(message(action).fields);
}

export const TEMPLATES: Table = {
  CONNECTED_MESSAGE: connectedMessage,
  CLOSED_MESSAGE: () => message('CLOSED'),
  HEARTBEAT_MESSAGE: () => message('HEARTBEAT'),
  DISCONNECTED_MESSAGE: () =>
    message('DISCONNECTED', {
      error: record('ErrorInfo', {
        code: 80003,
        statusCode: 400,
        message: 'Connection disconnected',
      }),
    }),
  PING_MESSAGE: () => withId('PING'),
  PONG_MESSAGE: () => withId('PONG'),
  ERROR_MESSAGE: () => native('ERROR_MESSAGE', ['code message', errorMessage]),
};
