// Whatever a file holds, the server answers every request, and only with places inside the file.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BIN, project } from '../support/cli.js';
import { specOf } from '../support/spec.js';
import { Editor } from './client.js';

const FILE = 'a.md';
const SOUND = specOf(
  {
    rest: `
      http = MockHttpClient(onRequest: (req) => req.respond_with(200, {"time": 5}))
      client = Rest(options: ClientOptions(key: "ferry.deck:secret"))
      FOR EACH n IN [1, 2]:
        ASSERT twice(n) > 1 AND "\${n} {n}" != ""   # RSC16
      ASSERT ALL r IN http.captured_requests: r.url.path IS String`,
    realtime: `
      ws = MockWebSocket(onMessageFromClient: (msg) => {
        IF msg.action == ATTACH:
          ws.send_to_client(ProtocolMessage(action: ATTACHED, channel: msg.channel))
      })
      AWAIT Realtime().channels.get("harbour").attach() FAILS WITH error`,
  },
  '```pseudo\nFUNCTION twice(n):\n  RETURN n * 2\n```\n',
);
const JUNK = [
  ...'()[]{}"\'`.,:\\\t\r\n\0\u00a0\ufeff',
  '```',
  '\n## ',
  '\n> ',
  '<!--',
  '${',
  '🚢',
  '\ud83d',
  '=>',
];

const offset = fc.nat(SOUND.length);
const damage = fc.record({
  at: offset,
  // Cutting to the end of the line or the file leaves what is there while one types.
  cut: fc.oneof(fc.nat(30), fc.constantFrom('line', 'file')),
  text: fc.array(fc.constantFrom(...JUNK), { maxLength: 3 }).map((parts) => parts.join('')),
});

function* rangesIn(value: any): Generator<any> {
  if (typeof value !== 'object' || value === null) return;
  if (value.start && value.end) yield value;
  else for (const each of Object.values(value)) yield* rangesIn(each);
}

test('the server survives half-typed and malformed files', async () => {
  const editor = await Editor.start(BIN, project());
  const property = fc.asyncProperty(
    fc.array(damage, { minLength: 1, maxLength: 3 }),
    async (edits) => {
      editor.write(FILE, SOUND);
      let cursor = 0;
      for (const { at, cut, text } of edits) {
        const rest = editor.text(FILE).slice(at);
        const length =
          cut === 'file' ? rest.length : cut === 'line' ? rest.search(/\n|$/) : Number(cut);
        editor.replace(FILE, at, at + length, text);
        cursor = at + text.length;
      }
      const answers = await Promise.all([
        editor.completion(FILE, cursor),
        editor.hover(FILE, cursor),
        editor.definition(FILE, cursor),
        editor.actions(FILE, cursor),
        editor.actions(FILE, cursor, ['source.fixAll']),
        editor.ask('documentSymbol', FILE),
        editor.findings(FILE),
      ]);
      const lines = editor.text(FILE).split(/\r\n?|\n/);
      const isInside = ({ line, character }) => character >= 0 && character <= lines[line]?.length;
      const strays = [...rangesIn(answers)].filter(
        ({ start, end }) => !isInside(start) || !isInside(end),
      );
      expect([...strays, ...editor.complaints]).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 16, numRuns: 100 });

  const chain = Array.from({ length: 3000 }, (_, n) => `a${n} = a${n + 1}`).join('\n');
  editor.write(FILE, specOf({ chain: `${chain}\na3000 = 1\nASSERT a0.size` }));
  await editor.completion(FILE, editor.text(FILE).indexOf('.size') + 1);
  expect([await editor.findings(FILE), editor.complaints]).toEqual([[], []]);

  editor.write(FILE, SOUND.replace('twice(n) >', 'twcie(n) >'));
  expect((await editor.findings(FILE)).map(({ code }) => code)).toContain('undefined-name');
  expect(await editor.stop()).toBe(0);
});
