import type { Code } from '../code.js';
import { RecordLiteral } from '../record.js';
import type { Rule } from '../rule.js';
import { responses } from '../traffic.js';

const SDK_READS_THE_TIME = /\.time\(|\bqueryTime\b/;
const NAMES_THE_PATH = /\/time\b/;

export const timeAsList: Rule = {
  name: 'time-as-list',
  clause: 'RSC16; the service answers /time with a list of one number',
  trigger: /\btime["']?\s*:/,
  *find(code) {
    if (!isAboutTheTime(code)) return;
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

function isAboutTheTime(code: Code): boolean {
  if (SDK_READS_THE_TIME.test(code.section)) return true;
  // request() hands on any body (HP3), so there an object may be the very subject of the test.
  if (code.calls(/^request$/).length > 0) return false;
  // An example that makes no request can only be showing how to answer /time.
  return NAMES_THE_PATH.test(code.section) || !/\bAWAIT \w+\.(?!await_)/.test(code.section);
}
