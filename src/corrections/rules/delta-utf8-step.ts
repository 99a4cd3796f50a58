import type { Expression } from '../../language/ast.js';
import { calleeName, type Code } from '../code.js';
import { RecordLiteral } from '../record.js';
import type { Rule } from '../rule.js';

export const deltaUtf8Step: Rule = {
  name: 'delta-utf8-step',
  clause: 'VD2a, RSL6a',
  trigger: /\bencoding["']?\s*:\s*["'](json\/)?vcdiff\b/,
  *find(code) {
    for (const message of RecordLiteral.all(code)) {
      const [encoding, data] = [message.get('encoding'), message.get('data')];
      if (
        !data ||
        encoding?.kind !== 'literal' ||
        !/^(json\/)?vcdiff\b/.test(String(encoding.value))
      )
        continue;
      if (!isDeltaOfText(code, code.resolve(data))) continue;
      yield {
        at: encoding,
        message: 'a delta decodes to bytes, so a delta of text needs a utf-8 step in its encoding',
        edits: [code.replace(encoding, code.textOf(encoding).replace('vcdiff', 'utf-8/vcdiff'))],
      };
    }
  },
};

/** `encoder.encode(base, "text")`, perhaps in Base64. */
function isDeltaOfText(code: Code, data: Expression): boolean {
  if (data.kind !== 'call') return false;
  const last = data.args.at(-1)?.value;
  if (!last || last.kind === 'spread') return false;
  const value = code.resolve(last);
  if (/base64/i.test(calleeName(data))) return isDeltaOfText(code, value);
  const isText =
    value.kind === 'template' || (value.kind === 'literal' && typeof value.value === 'string');
  return calleeName(data) === 'encode' && data.args.length === 2 && isText;
}
