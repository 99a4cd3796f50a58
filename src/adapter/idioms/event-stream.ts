// `emitter.on(event).listen(listener)` is how languages with streams write `on(event, listener)`.
import { Fault } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import {
  Callable,
  HostObject,
  positional,
  type Args,
  type Step,
  type Value,
} from '../../values/value.js';

const WAYS_TO_STOP = ['cancel', 'unsubscribe', 'off'];

/** The stream that a call of `on` with no listener asks for. Null for any other call. */
export function eventStreamOf(emitter: HostObject, member: string, args: Args): Value {
  const event = member === 'on' ? eventWithoutListener(args) : null;
  return event && new EventStream(emitter, event);
}

/** The event, or none for every event, of a call that gives nothing else. Otherwise null. */
export function eventWithoutListener({ positional: given, named }: Args): Value[] | null {
  const event = [...given, ...named.values()];
  const namesOnlyEvent = [...named.keys()].every((name) => name === 'event');
  if (!namesOnlyEvent || event.length > 1 || event[0] instanceof Callable) return null;
  return event.filter((each) => each !== null);
}

/** A listener that finishes `heard` with what it is given. */
export function listenerFinishing(heard: Future): Callable {
  return new Callable('listener', function* ({ positional: [first = null] }) {
    heard.resolve(first);
    return null;
  });
}

class EventStream extends HostObject {
  readonly typeName = 'EventStream';

  constructor(
    private readonly emitter: HostObject,
    private readonly event: Value[],
  ) {
    super();
  }

  get(member: string): Value {
    if (member !== 'first') throw noSuchMember(this, member, ['listen(…)', 'first']);
    const heard = new Future();
    const adding = this.emitter.call('once', positional(...this.event, listenerFinishing(heard)));
    // Adding a listener waits only if the SDK blocks, and it has been added once the SDK goes on.
    adding.next();
    return heard;
  }

  *call(member: string, args: Args): Step {
    if (member !== 'listen') return this.get(member);
    const [listener = null] = [...args.positional, ...args.named.values()];
    const listening = positional(...this.event, listener);
    yield* this.emitter.call('on', listening);
    return new StreamSubscription(() => this.emitter.call('off', listening));
  }
}

class StreamSubscription extends HostObject {
  readonly typeName = 'StreamSubscription';

  constructor(private readonly stop: () => Step) {
    super();
  }

  get(member: string): Callable {
    if (!WAYS_TO_STOP.includes(member)) throw noSuchMember(this, member, WAYS_TO_STOP);
    return new Callable(member, this.stop);
  }

  call(member: string, args: Args): Step {
    return this.get(member).call(args);
  }
}

function noSuchMember({ typeName }: HostObject, member: string, members: string[]): Fault {
  return new Fault('invalid', `${typeName} has no member ${member}: it has ${members.join(', ')}`);
}
