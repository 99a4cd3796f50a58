// What a test's code tells its mocks to send.
import type { Expression, Node, NodeOf } from '../language/ast.js';
import { calleeName, type Code } from './code.js';
import { RecordLiteral } from './record.js';

/** The calls that answer an HTTP request, with the number of arguments that precede the status. */
const ANSWERS: Record<string, number> = {
  ...{ respondwith: 0, queueresponse: 0, httpresponse: 0, respondwithdelay: 1 },
  ...{
    queueresponses: 1,
    queuedelayedresponse: 1,
    queueresponseforhost: 1,
    queueresponseforurl: 1,
  },
};
const SENDS_FRAME = /^(send_?to_?client(_?and_?close)?|respond_?with_?(success|connected|error))$/i;
const ENCODES_BODY = /^(msgpack_?encode|json_?encode|to_?json)$/i;

export interface Response {
  status: Expression | undefined;
  /** As written, or as assigned to its variable, and without a call that only encodes it. */
  body: Expression | undefined;
  headers: RecordLiteral | null;
}

export function responses(code: Code): Response[] {
  return code.all('call').flatMap((call) => {
    const name = calleeName(call).replaceAll('_', '').toLowerCase();
    if (!Object.hasOwn(ANSWERS, name)) return [];
    const argument = (place: number, ...names: string[]): Expression | undefined => {
      const { value } =
        call.args.find((each) => names.includes(each.name ?? '')) ??
        call.args.filter((each) => !each.name)[ANSWERS[name]! + place] ??
        {};
      return value?.kind === 'spread' ? undefined : value;
    };
    const [body, headers] = [argument(1, 'body'), argument(2, 'headers')];
    return {
      status: argument(0, 'status', 'statusCode'),
      body: body && decoded(code, code.resolve(body)),
      headers: RecordLiteral.of(code, headers && code.resolve(headers)),
    };
  });
}

function decoded(code: Code, body: Expression): Expression {
  if (body.kind !== 'call' || !ENCODES_BODY.test(calleeName(body))) return body;
  const inner = body.args[0]?.value;
  return inner && inner.kind !== 'spread' ? code.resolve(inner) : body;
}

export interface Frame {
  record: RecordLiteral;
  /** In capitals, or as its number. Null if it is not written out. */
  action: string | null;
}

/** The protocol messages that the code builds for a mock to send. */
export function frames(code: Code): Frame[] {
  const sent = new Set<Node>(sentValues(code));
  return RecordLiteral.all(code).flatMap((record) => {
    // `ACK(…)` is short for a ProtocolMessage with that action.
    const shorthand =
      /^[A-Z_]+$/.test(record.type ?? '') && !record.get('action') ? record.type : null;
    const isFrame = record.type
      ? record.type === 'ProtocolMessage' || shorthand
      : sent.has(record.node);
    if (!isFrame || isInCheck(code, record.node)) return [];
    return { record, action: shorthand ?? actionOf(record.get('action')) };
  });
}

/** The arguments of the calls that send something on a WebSocket. */
export function sentValues(code: Code): Expression[] {
  return code
    .calls(SENDS_FRAME)
    .flatMap(({ args }) =>
      args.flatMap(({ value }) => (value.kind === 'spread' ? [] : code.resolve(value))),
    );
}

function actionOf(value: Expression | undefined): string | null {
  if (value?.kind === 'literal') return String(value.value).toUpperCase();
  return value?.kind === 'name' || value?.kind === 'member' ? value.name.toUpperCase() : null;
}

/** Leaves out `CONNECTED(…)`, which starts from a template that is complete. */
export function isConnected({ action, record }: Frame): boolean {
  return record.type !== 'CONNECTED' && (action === 'CONNECTED' || action === '4');
}

export function isInCheck(code: Code, node: Node): boolean {
  return code.ancestorsOf(node).some(({ kind }) => kind === 'assert');
}

/** Whether a check says that a field is absent, which shows that the test left it out on purpose. */
export function expectsNo(code: Code, field: string): boolean {
  const check = new RegExp(
    String.raw`^\s*ASSERT .*\b${field}(?:["']\])? (?:IS|==) (?:null|none|nil|undefined)\b`,
    'i',
  );
  return code.lines().some((line) => check.test(line));
}

export function clientConstructions(code: Code): NodeOf<'call'>[] {
  return code.calls(/^(Rest|Realtime)(Client)?$/);
}
