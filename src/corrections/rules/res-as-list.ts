import { RecordLiteral } from '../record.js';
import type { Rule } from '../rule.js';
import { frames } from '../traffic.js';

export const resAsList: Rule = {
  name: 'res-as-list',
  clause: 'TR4s',
  trigger: /\bres["']?\s*:/,
  *find(code) {
    for (const { record } of frames(code)) {
      const res = record.get('res');
      if (!res || !RecordLiteral.of(code, code.resolve(res))) continue;
      yield {
        at: res,
        message: 'res is a list, with one result for each message acknowledged',
        edits: code.wrap(res, '[', ']'),
      };
    }
  },
};
