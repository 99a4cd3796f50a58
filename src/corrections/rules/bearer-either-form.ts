import type { Expression } from '../../language/ast.js';
import { calleeName, type Code } from '../code.js';
import { RecordLiteral } from '../record.js';
import type { Rule } from '../rule.js';

const SCHEME = 'Bearer ';

export const bearerEitherForm: Rule = {
  name: 'bearer-either-form',
  clause: 'RSA3b',
  trigger: /[=!]=\s*["']Bearer /,
  *find(code) {
    // A header that the test supplies itself must arrive as it was given.
    const supplied = RecordLiteral.all(code)
      .flatMap((record) => record.record('authHeaders')?.fields ?? [])
      .map(({ value }) => code.textOf(value));
    for (const comparison of code.all('binary')) {
      const { op, left, right } = comparison;
      if (op !== '==' && op !== '!=') continue;
      const header = code.textOf(code.resolve(left));
      const token = tokenIn(code, right);
      if (
        !token ||
        !/\bheaders\b.*authorization/i.test(header) ||
        supplied.includes(code.textOf(right))
      )
        continue;
      const parent = code.parentOf(comparison);
      const beside = parent?.kind === 'binary' ? code.textOf(parent) : '';
      if (/base_?64|b64/i.test(beside) && beside.split(SCHEME).length > 2) continue;

      const other = token.isEncoded ? token.text : `base64_encode(${token.text})`;
      const forms = `[${code.textOf(right)}, "${SCHEME}" + ${other}]`;
      yield {
        at: comparison,
        message: 'an SDK may send a bearer token plain or in Base64, but this accepts only one',
        edits: [
          code.replace(
            comparison,
            `${code.textOf(left)} ${op === '==' ? 'IN' : 'NOT IN'} ${forms}`,
          ),
        ],
      };
    }
  },
};

/** The code for the plain token in `"Bearer abc"`, `"Bearer " + t` or `"Bearer " + base64(t)`. */
function tokenIn(code: Code, value: Expression): { text: string; isEncoded: boolean } | null {
  if (value.kind === 'literal' || value.kind === 'template') {
    const [, quote, rest] = /^(["'])Bearer (.+)\1$/.exec(code.textOf(value)) ?? [];
    const encoded = /^\$\{base64\w*\((.+)\)\}$/i.exec(rest ?? '')?.[1];
    if (encoded) return { text: encoded, isEncoded: true };
    return rest ? { text: `${quote}${rest}${quote}`, isEncoded: false } : null;
  }
  if (value.kind !== 'binary' || value.op !== '+') return null;
  if (value.left.kind !== 'literal' || value.left.value !== SCHEME) return null;
  const token = code.resolve(value.right);
  const encoded =
    token.kind === 'call' && /^(to_?)?base64(_?encode)?$/i.test(calleeName(token)) && token.args[0];
  return { text: code.textOf(encoded ? encoded.value : value.right), isEncoded: Boolean(encoded) };
}
