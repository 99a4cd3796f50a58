import type { Message } from '../state/channel/items.js';
import { withStep } from '../state/channel/payload.js';
import { encodeVcdiff } from './vcdiff.js';

/** The message as a delta from the one sent before it (RTL19), if that is smaller. */
export function asDelta(message: Message, previous: Message | undefined): Message {
  if (!previous?.data?.length || message.data === undefined) return message;
  const target = Buffer.from(message.data);
  const delta = encodeVcdiff(Buffer.from(previous.data), target);
  if (delta.length >= target.length) return message;
  const isText = typeof message.data === 'string';
  return {
    ...message,
    data: delta,
    encoding: withStep(isText ? withStep(message.encoding, 'utf-8') : message.encoding, 'vcdiff'),
    extras: { ...message.extras, delta: { from: previous.id, format: 'vcdiff' } },
  };
}
