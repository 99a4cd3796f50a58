import type { Node } from '../../language/ast.js';
import type { Code } from '../code.js';
import type { Rule } from '../rule.js';

/** A call such as `rest_service()` may install a mock from a helper in another file. */
const HAS_HTTP =
  /\b(?:\w+_)?(?:http|rest_|server_time)\w*\(|\bMockHttp|\bMockHTTP\b|\bMockRest\b|\bPOST\s+https?:|\bendpoint["']?\s*:/i;
const TIME_MOCK =
  'install_mock(MockHttpClient(onRequest: (req) => req.respond_with(200, [now()])))';

export const timeMock: Rule = {
  name: 'time-mock',
  clause: 'RTO16',
  trigger: /\bLive(Map|Counter)\.create\(/,
  *find(code) {
    if (HAS_HTTP.test(code.textInForce())) return;
    const creation = code
      .calls(/^set$/)
      .find(({ args }) => args.some(({ value }) => createsObject(code, value)));
    if (!creation) return;
    const statement = code.ancestorsOf(creation).at(-1) ?? creation;
    yield {
      at: creation,
      message: 'creating a live object asks the service for the time, but no mock answers /time',
      edits: [code.insertAbove(statement, [TIME_MOCK])],
    };
  },
};

function createsObject(code: Code, argument: Node): boolean {
  const value = argument.kind === 'name' ? code.resolve(argument) : argument;
  return value.kind === 'call' && /^Live(Map|Counter)\.create$/.test(code.textOf(value.callee));
}
