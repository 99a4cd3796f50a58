import type { Code } from '../code.js';
import type { TextEdit } from '../edits.js';
import { RecordLiteral } from '../record.js';
import type { Rule } from '../rule.js';

const AWAITS_CLOSED = /\bAWAIT_STATE .*\.state == (?:ConnectionState\.)?closed\b/;
/** A test that deals with CLOSE, or with the time that closing takes, knows what it is doing. */
const MINDS_THE_CLOSE =
  /\bCLOSED?\b(?!_CLIENT)|\bCLOSED_MESSAGE\b|\bADVANCE_TIME\b|\bWITH timeout\b.*\bclosed\b|\bclosing\b/;

export const answerClose: Rule = {
  name: 'answer-close',
  clause: 'RTN12a',
  trigger: AWAITS_CLOSED,
  *find(code) {
    const uncommented = code.lines().map((line) => line.replace(/(^|\s)(#|\/\/).*/, ''));
    if (uncommented.some((line) => MINDS_THE_CLOSE.test(line))) return;
    for (const { target, value } of code.all('assign')) {
      const mock = RecordLiteral.of(code, value);
      if (target.kind !== 'name' || mock?.type !== 'MockWebSocket') continue;
      const edits = answering(code, mock, target.name);
      if (!edits) continue;
      yield {
        at: mock.node,
        message: 'the test waits for CLOSED, but this mock never answers CLOSE as the service does',
        edits,
      };
    }
  },
};

function answering(code: Code, mock: RecordLiteral, name: string): TextEdit[] | null {
  const lines = (message: string): string[] => [
    `IF ${message}.action == CLOSE:`,
    `  ${name}.send_to_client(ProtocolMessage(action: CLOSED))`,
  ];
  const handler = mock.get('onMessageFromClient');
  if (!handler) {
    const last = mock.fields.at(-1)?.value;
    if (!last || mock.get('onMessage') || code.textInForce().includes(`${name}.onMessage`))
      return null;
    const margin = code.source.marginOf(last.at[0]);
    const body = lines('msg').map((line) => `\n${margin}  ${line}`);
    return mock.add({ onMessageFromClient: `(msg) => {${body.join('')}\n${margin}}` });
  }
  if (handler.kind !== 'lambda') return null;
  const [[first], [parameter]] = [handler.body, handler.params];
  if (!first || !parameter || first.at[0] === handler.at[0]) return null;
  return [code.insertAbove(first, lines(parameter.name))];
}
