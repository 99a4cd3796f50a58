import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cli, writeProject } from '../support/cli.js';

/** A REST client whose every request is kept in `requests`, and answered with `reply`. */
export const REST = `
requests = []
status = 200
reply = []
install_mock(MockHttpClient(
  onConnectionAttempt: (conn) => conn.respond_with_success(),
  onRequest: (req) => {
    requests.append(req)
    req.respond_with(status, reply, headers: { "X-Table": "seven" })
  }
))
client = Rest(options: ClientOptions(key: "lobby.key:secret", useBinaryProtocol: false))
channel = client.channels.get("lobby")
`;

/** A realtime client, not yet connected, to a server that agrees to all and keeps it in `sent`. */
export const REALTIME = `
sent = []
server = MockWebSocket(
  onConnectionAttempt: (conn) => conn.respond_with_success(CONNECTED_MESSAGE),
  onMessageFromClient: (msg) => {
    sent.append(msg)
    IF msg.action == ATTACH:
      server.send_to_client(ProtocolMessage(action: ATTACHED, channel: msg.channel, flags: msg.flags))
    ELSE IF msg.action == PRESENCE OR msg.action == MESSAGE:
      server.send_to_client(ProtocolMessage(action: ACK, msgSerial: msg.msgSerial, count: 1))
  }
)
install_mock(server)
client = Realtime(options: ClientOptions(key: "lobby.key:secret", clientId: "ada", autoConnect: false))
channel = client.channels.get("lobby")
`;

/** Runs each piece of pseudocode as a test, all in one run, and gives the results by title. */
export async function runCases(cases: Record<string, string>, flags: string[] = []) {
  const tests = Object.entries(cases).map(
    ([title, code], n) =>
      `## ${title}\n\n**Test ID**: \`rest/unit/RSC1/case-${n}\`\n\n\`\`\`pseudo\n${code.trim()}\n\`\`\`\n`,
  );
  const dir = writeProject({ 'rest/unit/cases.md': `# Cases\n\n${tests.join('\n')}` });
  try {
    const reporters = ['--reporter', 'pretty', '--reporter', 'json', '--out', 'out'];
    const run = await cli(['run', 'rest', '--no-cache', ...reporters, ...flags], { cwd: dir });
    const results = JSON.parse(readFileSync(join(dir, 'out', 'results.json'), 'utf8'));
    const byTitle = Object.fromEntries(results.tests.map((test: any) => [test.title, test]));
    return { ...run, sdk: results.sdk, tests: byTitle };
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
