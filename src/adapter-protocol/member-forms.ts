// Specs write some members in another form than the IDL's. An adapter of version 2 gets `get` for the
// IDL's fields and `call` for its methods, whichever the spec wrote.
import type { Call, SdkObject } from '../adapter/adapter.js';
import { eventWithoutListener, listenerFinishing } from '../adapter/idioms/event-stream.js';
import type { Api } from '../idl/api.js';
import { Fault } from '../values/errors.js';
import { Future } from '../values/future.js';
import { Callable, positional, type Value } from '../values/value.js';

/** One object's members, as the adapter is asked for them. */
export interface Members {
  object: SdkObject;
  get(member: string): Value | undefined;
  call(member: string, args: Call): Value;
  has(member: string): boolean | undefined;
}

/** `page.hasNext` is a call, and `channel.publish` is a function, if the SDK has that method. */
export function readMember(api: Api, members: Members, member: string): Value | undefined {
  const { object } = members;
  const overloads = api.methods(object.typeName, member);
  const exists = overloads.length > 0 ? members.has(member) : undefined;
  if (exists === undefined) return members.get(member);
  if (!exists) return undefined;
  const isQuestion = overloads.every((each) => each.returns && !each.async && !each.parameters[0]);
  if (isQuestion) return members.call(member, positional());
  return new Callable(`${object.typeName}.${member}`, (args) => object.call(member, args));
}

/** `channel.state()` is a field, and `once(event)` is a future of what its listener would get. */
export function callMember(api: Api, members: Members, member: string, args: Call): Value {
  const type = members.object.typeName;
  const event = member === 'once' ? eventWithoutListener(args) : null;
  if (event) {
    const heard = new Future();
    members.call(member, positional(...event, listenerFinishing(heard)));
    return heard;
  }
  const field = api.field(type, member);
  const isBare = args.positional.length + args.named.size === 0;
  if (!field || !isBare || field.type.kind === 'function') return members.call(member, args);
  const value = members.get(member);
  if (value === undefined) throw new Fault('failed', `the SDK has no member ${type}.${member}`);
  return value;
}
