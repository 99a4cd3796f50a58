import { calleeName } from '../code.js';
import type { Rule } from '../rule.js';
import { clientConstructions } from '../traffic.js';

const MOCK = /^(MockHttpClient|MockHTTP|MockWebSocket(Client)?|create_mock_websocket)$/;

export const installMock: Rule = {
  name: 'install-mock',
  clause: 'the mock helpers: a mock serves once it is installed',
  trigger: /=\s*(Mock(Http|HTTP|WebSocket)|create_mock_websocket)/,
  *find(code) {
    if (clientConstructions(code).length === 0) return;
    for (const statement of code.all('assign')) {
      const { target, value } = statement;
      if (target.kind !== 'name' || value.kind !== 'call' || !MOCK.test(calleeName(value)))
        continue;
      // A mock that is handed to anything at all may be installed by it.
      const isHandedOn = code.all('name').some((use) => {
        const parent = code.parentOf(use);
        const isSet = parent?.kind === 'assign' && parent.target === use;
        return use.name === target.name && parent?.kind !== 'member' && !isSet;
      });
      if (isHandedOn || code.textInForce().includes(`install_mock(${target.name}`)) continue;
      yield {
        at: statement,
        message: `${target.name} is never installed, so the SDK would not reach it`,
        edits: [code.insertBelow(statement, [`install_mock(${target.name})`])],
      };
    }
  },
};
