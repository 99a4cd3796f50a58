import { failed, result, run } from '../reporters/support.js';

export const FEATURES = `---
title: Lobby features
---

## Lobbies {#lobbies}

- \`(LOB1)\` A lobby seats players.
  - \`(LOB1a)\` \`[Testable]\` A player may join, as [\`LOB2\`](#LOB2) allows.
  - \`(LOB1b)\` A player may leave | or <script>stay</script>.
  - \`(LOB1c)\` This clause has been deleted.
- \`(LOB2)\` A lobby has a host.
  - \`(LOB2a)\` The host may start the game.
  - \`(LOB2b)\` **(optional, deprecated)** The host is replaced when it has been removed.
- \`(LOB10)\` Scores add up.

\`\`\`
- \`(LOB98)\` An example, not a clause.
\`\`\`

## Chat

- \`(CHA-L1)\` Players may talk.\\
  \`(CHA-L1a)\` This specification point has been removed.\\
  \\* \`(CHA-L1b)\` Lines keep their order.
`;

const CITATIONS = {
  join: 'LOB1a',
  leave: 'LOB1b',
  old: 'LOB1c',
  start: 'LOB2a',
  sum: 'LOB10',
  odd: 'LOB99',
};
const SPEC = Object.entries(CITATIONS).map(
  ([name, point]) =>
    `## ${point} - ${name}\n\n**Test ID**: \`rest/unit/${point}/${name}-0\`\n\n` +
    '```pseudo\nASSERT 1 == 1\n```\n',
);

export function outcome(name: keyof typeof CITATIONS, fields = {}) {
  const point = CITATIONS[name];
  return result(name, 1, { id: `rest/unit/${point}/${name}-0`, specPoints: [point], ...fields });
}

export const FILES = {
  'specifications/features.md': FEATURES,
  'uts/rest/unit/lobby.md': `# Lobby\n\n${SPEC.join('\n')}`,
  'toy.json': JSON.stringify(
    run([
      outcome('join'),
      outcome('leave'),
      outcome('start'),
      outcome('sum', { touchedSdk: false }),
    ]),
  ),
  'other.json': JSON.stringify(
    run(
      [
        outcome('join'),
        outcome('leave', { ...failed(16), deviation: { kind: 'sdk', reason: 'Stays.' } }),
      ],
      { sdk: { adapter: 'other', version: '2.0.0' } },
    ),
  ),
};
export const BOTH_RESULTS = ['--results', 'toy.json', '--results', 'other.json'];
