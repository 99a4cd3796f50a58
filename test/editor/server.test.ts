import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { BIN, cli, project, writeProject } from '../support/cli.js';
import { specOf } from '../support/spec.js';
import { Editor } from './client.js';

const SECRET = 'Zm9vYmFyYmF6cXV4MTIzNDU2';
const FEATURES = `# Features

## Waving

- \`(RSC1)\` The client waves [here](command:quit) with the key ferry.deck:${SECRET}.
  - \`(RSC1a)\` It waves twice.
- \`(RSC2)\` This clause has been deleted.
`;
const HELPERS = 'uts/helpers/harbour.md';
const HELPER_TEXT = `# Helpers

\`\`\`pseudo
# Makes a client that is ready to sail.
FUNCTION moored():
  client = Rest(options: ClientOptions(key: "ferry.deck:${SECRET}"))
  RETURN client
\`\`\`
`;
const FILE = 'uts/rest/unit/a.md';
const CURSOR = '‸';
const TIME_AS_MAP = 'MockHttpClient(onRequest: (req) => req.respond_with(200, {"time": 5}))';

let folder: string;
let editor: Editor;
beforeAll(async () => {
  folder = writeProject({ 'specifications/features.md': FEATURES, [HELPERS]: HELPER_TEXT });
  editor = await Editor.start(BIN, folder);
});
afterAll(async () => {
  const code = await editor.stop();
  rmSync(folder, { recursive: true });
  expect([code, editor.complaints]).toEqual([0, []]);
});

/** Puts the code in an unsaved spec, and gives the offset of its cursor. */
function type(code: string, lineEnd = '\n'): number {
  const text = specOf({ only: code }).replaceAll('\n', lineEnd);
  editor.write(FILE, text.replace(CURSOR, ''));
  return text.indexOf(CURSOR);
}

const messages = async (file = FILE) => (await editor.findings(file)).map(({ message }) => message);
const hoverText = async (offset: number) => (await editor.hover(FILE, offset))?.contents['value'];

describe('findings', () => {
  it('come and go with the unsaved text, at their place in UTF-16 units', async () => {
    const offset = type('client = moored()\nASSERT "🚢" != client.auth.‸cilentId');
    const range = {
      start: editor.positionAt(FILE, offset),
      end: editor.positionAt(FILE, offset + 8),
    };
    expect(await editor.findings(FILE)).toMatchObject([
      { code: 'unknown-member', severity: 1, range },
    ]);
    editor.replace(FILE, offset, offset + 8, 'clientId');
    expect(await messages()).toEqual([]);
  });

  it('follow an unsaved helper, and the disk once it is closed', async () => {
    type('ASSERT moored() IS NOT null');
    editor.write(HELPERS, HELPER_TEXT.replace('moored', 'docked'));
    const [finding] = await editor.findings(FILE, (found) => found.length > 0);
    expect(finding.message).toMatch(/^nothing defines moored/);
    editor.close(HELPERS);
    await editor.findings(FILE, (found) => found.length === 0);
  });

  it('follow a features spec that changes on the disk', async () => {
    const features = join(folder, 'specifications/features.md');
    writeFileSync(features, FEATURES.replaceAll('RSC1', 'RSC3'));
    type('ASSERT 1 < 2');
    expect(await messages()).toEqual(['no features spec defines RSC1']);
    writeFileSync(features, FEATURES);
    type('ASSERT 1 < 3');
    expect(await messages()).toEqual([]);
  });

  it('leave Markdown that is no spec alone', async () => {
    editor.write('CHANGELOG.md', '# Changes\n\nSee `gone.md`.\n\n## Testing\n\n```js\nassert(x)\n');
    expect(await messages('CHANGELOG.md')).toEqual([]);
  });
});

describe('quick fixes', () => {
  it.each([
    ['ASSERT ‸moord() IS NOT null', 'ASSERT moored() IS NOT null'],
    ['ASSERT moored().auth.‸cilentId IS null', 'ASSERT moored().auth.clientId IS null'],
    ['ASSERT ClientOptions(‸tsl: true).tls', 'ASSERT ClientOptions(tls: true).tls'],
    ['ASSERT MockWebSocket().‸evnets IS empty', 'ASSERT MockWebSocket().events IS empty'],
    ['ASSERT 1 IS ‸Strng', 'ASSERT 1 IS String'],
    ['n = 1\n‸ASERT n == 1', 'n = 1\nASSERT n == 1'],
    ['n = 1\nASSERT n ‸= 1', 'n = 1\nASSERT n == 1'],
    ['ASSERT ChannelState.failed != ‸"faild"', 'ASSERT ChannelState.failed != "failed"'],
    ['n = 1\nASSERT ‸"{n}/{x}" == "1"', 'n = 1\nASSERT "${n}/{x}" == "1"'],
  ])('mend %s', async (code, mended) => {
    const [fix] = await editor.actions(FILE, type(code));
    editor.apply(FILE, fix.edit!.changes![editor.uri(FILE)]);
    expect(editor.text(FILE)).toBe(specOf({ only: mended }));
  });

  it('write what `fix` writes, with the line ends of the file', async () => {
    const code = `install_mock(‸${TIME_AS_MAP})\nASSERT AWAIT moored().time() == 5`;
    const offset = type(code, '\r\n');
    const cwd = project({ 'a.md': editor.text(FILE) });
    await cli(['fix', 'a.md'], { cwd });
    const fixed = readFileSync(join(cwd, 'a.md'), 'utf8');
    expect(fixed).not.toBe(editor.text(FILE));

    for (const only of [['quickfix'], ['source.fixAll']]) {
      type(code, '\r\n');
      const [action] = await editor.actions(FILE, offset, only);
      editor.apply(FILE, action.edit!.changes![editor.uri(FILE)]);
      expect(editor.text(FILE)).toBe(fixed);
      expect(await messages()).toEqual([]);
    }
  });
});

describe('completion', () => {
  it.each([
    ['moored().‸', 'channels'],
    ['page = AWAIT moored().channels.get("a").history()\nIF page.items[0].cl‸', 'clientId'],
    ['client = Realtime(options: ClientOptions(auto‸', 'autoConnect'],
    ['client = Realtime()\nAWAIT_STATE client.connection.state == ‸', 'ConnectionState.connected'],
    ['client = Realtime()\nclient.connection.on("‸', 'suspended'],
    ['client = Realtime()\nclient.connection.on((change) => {\n  ASSERT change.‸', 'previous'],
    ['moored()\nclient = Realtime()\nclient.‸', 'connection'],
    ['ASSERT ChannelState.‸', 'attaching'],
    ['ws = MockWebSocket(‸)', 'onMessageFromClient'],
    ['MockHttpClient(onRequest: (req) => req.‸)', 'respond_with'],
    ['broken = = 1\nberth = 4\nASSERT be‸', 'berth'],
    ['moo‸', 'moored'],
    ['install‸', 'install_mock'],
    ['ASSERT 1 IS ‸', 'ErrorInfo'],
    ['# As RS‸', 'RSC1a'],
  ])('after %j offers %s', async (code, label) => {
    const { items } = await editor.completion(FILE, type(code));
    expect(items.map((item) => item.label)).toContain(label);
  });

  it('offers only members after a dot, and nothing in prose', async () => {
    const { items } = await editor.completion(FILE, type('moored().auth.‸'));
    expect(items.map(({ label }) => label)).not.toContain('moored');
    expect((await editor.completion(FILE, '# Cases'.length)).items).toEqual([]);
  });
});

describe('hover', () => {
  it.each([
    ['moored().ti‸me()', /\.time\(\) => io Time/],
    ['client = moored()\nASSERT cli‸ent IS NOT null', /^client: RestClient/],
    ['ClientOptions(auto‸Connect: false)', /autoConnect: Bool default true/],
    ['MockWebSocket().simulate_‸disconnect()', /Drops the connection/],
    ['AWAIT_‸STATE x', /Waits until/],
  ])('explains %j', async (code, expected) => {
    expect(await hoverText(type(code))).toMatch(expected);
  });

  it('gives a clause and a helper as plain text, with secrets masked', async () => {
    const onHelper = await editor.hover(FILE, type('moo‸red()'));
    const onPoint = await editor.hover(FILE, editor.text(FILE).indexOf('RSC1/'));
    expect([onHelper!.contents, onPoint!.contents]).toEqual([
      { kind: 'plaintext', value: expect.stringMatching(/ferry\.deck:\*\*\*.*ready to sail/s) },
      { kind: 'plaintext', value: expect.stringMatching(/client waves.*RSC1a: It waves twice/s) },
    ]);
    const offered = await editor.completion(FILE, type(`k = "ferry.deck:${SECRET}"\nASSERT ‸`));
    type(`ASSERT ChannelState.attached == "ferry.deck:${SECRET}"`);
    const findings = await editor.findings(FILE);
    expect(findings).toHaveLength(1);
    expect(JSON.stringify([onHelper, onPoint, offered, findings])).not.toContain(SECRET);
  });
});

describe('navigation', () => {
  it('goes to a helper, a variable and a clause', async () => {
    expect(await editor.definition(FILE, type('moo‸red()'))).toEqual({
      uri: editor.uri(HELPERS),
      range: { start: { line: 4, character: 9 }, end: { line: 4, character: 15 } },
    });
    const variable = await editor.definition(FILE, type('FOR berth IN [1]:\n  ASSERT ber‸th > 0'));
    expect(variable!.range.start).toEqual(
      editor.positionAt(FILE, editor.text(FILE).indexOf('berth')),
    );
    expect(await editor.definition(FILE, editor.text(FILE).indexOf('RSC1/'))).toMatchObject({
      uri: editor.uri('specifications/features.md'),
      range: { start: { line: 4 } },
    });
  });

  it('lists the tests of a file', async () => {
    type('ASSERT 1 < 2');
    expect(await editor.ask('documentSymbol', FILE)).toMatchObject([
      { name: 'RSC1 - only', detail: 'rest/unit/RSC1/case-0' },
    ]);
  });
});

it('says that a config file is wrong, and serves without it', async () => {
  const other = await Editor.start(BIN, project({ 'uts-runner.config.yaml': 'feature: a.md' }));
  other.write('a.md', specOf({ only: 'ASSERT nope' }));
  expect(await other.findings('a.md')).toMatchObject([{ code: 'undefined-name' }]);
  await other.stop();
  expect(other.complaints).toEqual([expect.stringContaining('did you mean features?')]);
});
