import { expect, test } from 'vitest';
import { project } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

const PROVISION = `reply = POST https://sandbox.realtime.ably-nonprod.net/apps
  WITH body: {"post_apps": {"keys": [{}, {}]}}
app = parse_json(reply.body)`;

test('specs read a provisioned app in their own terms, and see a state that a trigger causes', async () => {
  const spec = specOf({
    'rest/integration/RSC1/names-0': `${PROVISION}
ASSERT app.keys.length == 2
ASSERT app.keys[0].key_str == key_name + ":" + key_secret
ASSERT key_name STARTS WITH app.app_id`,
    'rest/integration/RSC1/no-app-1': 'ASSERT key_name IS String',
    'rest/integration/RSC1/states-2': `${PROVISION}
client = Realtime(options: ClientOptions(key: app.keys[1].key_str, endpoint: "nonprod:sandbox"))
AWAIT_STATE client.connection.state == CONNECTED
ASSERT client.connection.state IN [connected, suspended]
ASSERT NOT (client.connection.state IN [connecting, disconnected])
ASSERT (AWAIT client.time()) IS number`,
    'rest/integration/RSC1/unset-flag-3': 'ASSERT connected',
    'rest/integration/RSC1/own-ports-5': `reply = POST https://sandbox.realtime.ably-nonprod.net/apps
  WITH body from ably-common/test-resources/test-app-setup.json
key = parse_json(reply.body).keys[0].key_str
base = allocate_port_range(count: 2)
create_proxy_session(endpoint: "sandbox", port: base + 1)
at = (port) => Rest(options: ClientOptions(key: key, endpoint: "localhost", port: port, tls: false))
ASSERT (AWAIT at(base + 1).time()) IS DateTime
AWAIT at(base).time() FAILS WITH error
ASSERT allocated_port == base + 2`,
    'rest/integration/RSC1/brief-state-4': `${PROVISION}
session = create_proxy_session(endpoint: "nonprod:sandbox")
client = Realtime(options: ClientOptions(
  key: app.keys[0].key_str, endpoint: "localhost", port: session.proxy_port, tls: false))
AWAIT_STATE client.connection.state == CONNECTED
session.trigger_action({type: "disconnect"})
AWAIT_STATE client.connection.state == DISCONNECTED
ASSERT NOT (client.connection.errorReason IS successful)
ASSERT (AWAIT client.time()) IS successful`,
  });
  const { results } = await runIn(project({ 'integration/apps.md': spec }), ['integration']);
  expect(results.tests.map(({ status }) => status)).toEqual([
    'passed',
    'invalid',
    'passed',
    'invalid',
    'passed',
    'passed',
  ]);
});
