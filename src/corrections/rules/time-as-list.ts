import { RecordLiteral } from '../record.js';
import type { Rule } from '../rule.js';
import { responses } from '../traffic.js';

const ASKS_THE_TIME = /\.time\(|\/time\b|\bqueryTime\b/;

export const timeAsList: Rule = {
  name: 'time-as-list',
  clause: 'RSC16; the service answers /time with a list of one number',
  trigger: /\btime["']?\s*:/,
  *find(code) {
    // An example that makes no request can only be showing how to answer /time.
    const callsSomethingElse = /\bAWAIT \w+\.(?!await_)/.test(code.section);
    if (!ASKS_THE_TIME.test(code.section) && callsSomethingElse) return;
    for (const { body } of responses(code)) {
      const record = RecordLiteral.of(code, body);
      const time = record?.get('time');
      if (!record || !time || record.type || record.fields.length > 1 || !code.owns(record.node))
        continue;
      yield {
        at: record.node,
        message: 'the service answers /time with a list of one number, not with an object',
        edits: [code.replace(record.node, `[${code.textOf(time)}]`)],
      };
    }
  },
};
