import type { Code } from '../code.js';
import type { RecordLiteral } from '../record.js';
import type { Rule } from '../rule.js';
import { expectsNo, frames, isConnected } from '../traffic.js';

export const connectionDetails: Rule = {
  name: 'connection-details',
  clause: 'CD1, CD2b; the service sends details with every CONNECTED',
  trigger: /\bconnected\b|\baction["']?: 4\b/i,
  *find(code) {
    for (const { record } of frames(code).filter(isConnected)) {
      if (record.get('connectionDetails') || expectsNo(code, 'connectionDetails')) continue;
      const key = record.get('connectionKey');
      const details = detailsFor(record, { connectionKey: keyFor(code, record) });
      yield {
        at: record.node,
        message: key
          ? 'the connection key belongs in connectionDetails, not beside the action'
          : 'this CONNECTED has no connectionDetails, which the service always sends',
        edits: key
          ? [record.replace('connectionKey', 'connectionDetails', details)]
          : record.add({ connectionDetails: details }),
      };
    }
  },
};

/** The key beside the action, or else one made from the ID, as no two connections share a key. */
export function keyFor(code: Code, frame: RecordLiteral): string {
  const [key, id] = [frame.get('connectionKey'), frame.get('connectionId')];
  if (key) return code.textOf(key);
  if (!id) return '"connection-key"';
  const text = code.textOf(id);
  if (/^["']/.test(text) && id.kind !== 'conditional') return text.replace(/^["']/, '$&key-');
  return id.kind === 'name' || id.kind === 'member' ? `"key-" + ${text}` : `"key-" + (${text})`;
}

/** Connection details, written as a map if their frame is one. */
export function detailsFor(frame: RecordLiteral, fields: Record<string, string>): string {
  const inner = Object.entries(fields)
    .map(([name, value]) => `${name}: ${value}`)
    .join(', ');
  return frame.type ? `ConnectionDetails(${inner})` : `{ ${inner} }`;
}
