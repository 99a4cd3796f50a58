import type { Expression } from '../../language/ast.js';
import type { Code } from '../code.js';
import type { Rule } from '../rule.js';
import { frames } from '../traffic.js';

const ACKNOWLEDGEMENTS = ['ACK', 'NACK', '1', '2'];

export const ackCount: Rule = {
  name: 'ack-count',
  clause: 'TR4g, TR4s',
  trigger: /\bmsgSerial["']?\s*:/,
  *find(code) {
    for (const { record, action } of frames(code)) {
      if (!ACKNOWLEDGEMENTS.includes(action ?? '') || record.get('count')) continue;
      const count = countOf(code, record.get('res'));
      if (count === null) continue;
      yield {
        at: record.node,
        message: 'this acknowledgement has no count, so it does not say which messages it is for',
        edits: record.add({ count }),
      };
    }
  },
};

function countOf(code: Code, res: Expression | undefined): string | null {
  if (!res) return '1';
  if (res.kind === 'list' && res.items.every(({ kind }) => kind !== 'spread'))
    return String(res.items.length);
  return res.kind === 'name' && code.resolve(res).kind !== 'map' ? `${res.name}.length` : null;
}
