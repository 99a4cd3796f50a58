import type { Expression } from '../../language/ast.js';
import type { Code } from '../code.js';
import { RecordLiteral } from '../record.js';
import type { Mistake, Rule } from '../rule.js';
import { expectsNo, frames, responses, sentValues, type Response } from '../traffic.js';

export const errorFields: Rule = {
  name: 'error-fields',
  clause: 'TI1',
  trigger: /\berror["']?\s*:|\bErrorInfo\(/,
  *find(code) {
    const sent = new Map<RecordLiteral | null, Response | null>();
    for (const response of responses(code)) {
      sent.set(RecordLiteral.of(code, response.body)?.record('error') ?? null, response);
    }
    for (const { record } of frames(code)) sent.set(record.record('error'), null);
    for (const value of sentValues(code)) {
      const record = RecordLiteral.of(code, value);
      if (record?.type === 'ErrorInfo') sent.set(record, null);
    }
    for (const [error, response] of sent) {
      if (error && code.owns(error.node) && (error.type ?? 'ErrorInfo') === 'ErrorInfo') {
        yield* complete(code, error, response);
      }
    }
  },
};

function* complete(code: Code, error: RecordLiteral, response: Response | null): Iterable<Mistake> {
  const errorCode = error.get('code');
  // A variable's error may be sent where the status is another, or is not in scope.
  const isInline =
    code.parentOf(error.node)?.kind !== 'assign' && code.statementOf(error.node).kind !== 'assign';
  const given = response?.status;
  const status = given && isErrorStatus(given, isInline) ? code.textOf(given) : null;
  const header = response?.headers?.fields.find(({ name }) => /^x-ably-errormessage$/i.test(name));
  const values = {
    code: status && (/^\d+$/.test(status) ? `${status}00` : `${status} * 100`),
    statusCode: status ?? (errorCode ? statusOfCode(code, errorCode) : null),
    message: header ? code.textOf(header.value) : '"Error"',
  };
  const missing = Object.entries(values).filter(
    ([name]) => !error.get(name) && !expectsNo(code, name),
  );
  const added = missing.filter((entry): entry is [string, string] => entry[1] !== null);
  if (added.length === 0 || (!errorCode && !status)) return;
  yield {
    at: error.node,
    message: `this error lacks ${added.map(([name]) => name).join(' and ')}, which the service always sends`,
    edits: error.add(Object.fromEntries(added)),
  };
}

function isErrorStatus(status: Expression, isInline: boolean): boolean {
  if (status.kind === 'literal') return Number(status.value) >= 400;
  return isInline && (status.kind === 'name' || status.kind === 'member');
}

/** Codes from 40000 to 59999 begin with their status. The others are faults of the client. */
function statusOfCode(code: Code, errorCode: Expression): string | null {
  const value = code.resolve(errorCode);
  if (value.kind === 'literal' && typeof value.value === 'number') {
    return String(
      value.value >= 40000 && value.value < 60000 ? Math.floor(value.value / 100) : 400,
    );
  }
  const isPlain = errorCode.kind === 'name' || errorCode.kind === 'member';
  return isPlain
    ? `${code.textOf(errorCode)} < 60000 ? floor(${code.textOf(errorCode)} / 100) : 400`
    : null;
}
