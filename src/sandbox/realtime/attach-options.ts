import { FLAGS } from '../../../mocks/protocol.js';
import { LIMITS } from '../limits.js';
import type { Capability, Operation } from '../state/auth/capability.js';
import type { Message } from '../state/channel/items.js';
import { type ErrorInfo, NotModelled, ServiceError } from '../errors.js';
import { lookUp } from '../shape.js';

/** Each channel mode, with the capability that it needs. */
const MODES = {
  PRESENCE: 'presence',
  PUBLISH: 'publish',
  SUBSCRIBE: 'subscribe',
  PRESENCE_SUBSCRIBE: 'subscribe',
  ANNOTATION_PUBLISH: 'annotation-publish',
  ANNOTATION_SUBSCRIBE: 'annotation-subscribe',
  OBJECT_SUBSCRIBE: 'object-subscribe',
  OBJECT_PUBLISH: 'object-publish',
} satisfies Record<string, Operation>;
export type Mode = keyof typeof MODES;

const ALL_MODES = Object.keys(MODES) as Mode[];
const DEFAULT_MODES = ALL_MODES.filter((mode) => !/^OBJECT|^ANNOTATION_SUBSCRIBE/.test(mode));

export interface AttachOptions {
  modes: Mode[];
  /** The params that were recognised, which ATTACHED repeats (RTL4k1). */
  params: { modes?: string; delta?: string; rewind?: string; rewindLimit?: string };
  /** The client was attached before, and so has had its rewind. */
  resuming: boolean;
}

export function readAttachOptions(flags = 0, given: Record<string, unknown> = {}): AttachOptions {
  for (const name of ['occupancy', 'filter', 'appendMode']) {
    if (name in given) throw new NotModelled(`the channel param ${name}`);
  }
  const params: AttachOptions['params'] = {};
  for (const name of ['modes', 'delta', 'rewind', 'rewindLimit'] as const) {
    if (given[name] !== undefined) params[name] = String(given[name]);
  }
  if (params.delta !== 'vcdiff') delete params.delta;
  if (params.rewind !== undefined && !/^\d+[smh]?$/.test(params.rewind)) {
    throw new ServiceError(40003, 'rewind must be a count, or a time such as 30s');
  }
  if (params.rewindLimit !== undefined && !/^\d+$/.test(params.rewindLimit)) {
    throw new ServiceError(40003, 'rewindLimit must be a count');
  }
  // The modes param outranks the flags.
  const named = params.modes?.toUpperCase().split(',');
  const modes = ALL_MODES.filter((mode) => (named ? named.includes(mode) : flags & FLAGS[mode]));
  return {
    modes: modes.length > 0 ? modes : DEFAULT_MODES,
    params,
    resuming: (flags & FLAGS.ATTACH_RESUME) !== 0,
  };
}

/** The flags of the modes that a capability permits. Refuses an attachment that has none. */
export function grantModes(modes: Mode[], capability: Capability, channel: string): number {
  const granted = modes.filter((mode) => capability.allows(MODES[mode], channel));
  if (granted.length > 0) return granted.reduce((flags, mode) => flags | FLAGS[mode], 0);
  throw new ServiceError(40160, `the credentials permit no requested mode on channel ${channel}`);
}

/** The end of the history that the params ask for, with an error if the service gives less. */
export function rewound(
  history: Message[],
  { params: { rewind = '0', rewindLimit }, resuming }: AttachOptions,
  now: number,
): { messages: Message[]; error?: ErrorInfo } {
  if (resuming) return { messages: [] };
  const amount = parseInt(rewind);
  const unit = lookUp({ s: 1_000, m: 60_000, h: 3_600_000 }, rewind.slice(-1));
  const inSpan = unit
    ? history.filter(({ timestamp }) => timestamp >= now - amount * unit)
    : last(history, amount);
  const wanted = last(inSpan, Number(rewindLimit ?? Infinity));
  if (wanted.length <= LIMITS.rewind) return { messages: wanted };
  const { info } = new ServiceError(90004, `a rewind gives at most ${LIMITS.rewind} messages`);
  return { messages: last(wanted, LIMITS.rewind), error: info };
}

function last<T>(items: T[], count: number): T[] {
  return items.slice(Math.max(0, items.length - count));
}
