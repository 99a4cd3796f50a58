import type { Expression, Node } from '../../language/ast.js';
import type { Code } from '../code.js';
import { RecordLiteral } from '../record.js';
import type { Rule } from '../rule.js';
import { expectsNo, responses } from '../traffic.js';

export const tokenIssued: Rule = {
  name: 'token-issued',
  clause: 'TD4',
  trigger: /\btoken["']?\s*:/,
  *find(code) {
    if (expectsNo(code, 'issued')) return;
    const bodies = new Set<Node | undefined>(responses(code).map(({ body }) => body));
    const given = new Set<Node>(givenByCallbacks(code).map((value) => code.resolve(value)));
    for (const record of RecordLiteral.all(code)) {
      if (!record.get('token') || record.get('issued')) continue;
      const expires = record.get('expires');
      const isDetails = record.type === 'TokenDetails' || (!record.type && expires);
      if (!isDetails || !(bodies.has(record.node) || given.has(record.node))) continue;
      // A token that has expired was issued before that.
      const expiry = expires ? code.textOf(expires) : '';
      const now = /^now [+-]/.test(expiry) ? 'now' : 'now()';
      const issued = /^now(\(\))? - \w+$/.test(expiry) ? `${expiry} - 3600000` : now;
      yield {
        at: record.node,
        message: 'this token has no issued time, which every token from the service has',
        edits: record.add({ issued }),
      };
    }
  },
};

/** What functions return, or pass on as the result in `callback(null, result)`. */
function givenByCallbacks(code: Code): Expression[] {
  const returned = code.all('return').flatMap(({ value }) => value ?? []);
  const passed = code.all('call').flatMap(({ args: [error, result] }) => {
    const succeeds = error?.value.kind === 'literal' && error.value.value === null;
    return succeeds && result && result.value.kind !== 'spread' ? result.value : [];
  });
  return [...returned, ...passed];
}
