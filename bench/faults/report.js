// reports/faults.md: a section for each adapter. A run rewrites its own and keeps the others.
const IDS_SHOWN = 3;

const INTRODUCTION = `# Faults that the specs catch

Written by \`npm run bench:faults\`; [bench/faults](../bench/faults/README.md) gives the method. Each
row is one fault in a copy of the SDK. A test catches it by passing on the clean SDK and failing on
the copy. The integration and proxy tiers run, on the local sandbox, only for a fault that the unit
tier misses.
`;

/** `earlier` is the report as it stands, or ''. */
export function updateReport(earlier, baseline, outcomes) {
  const isOurs = (section) => section.startsWith(`## ${baseline.sdk.adapter} `);
  const others = earlier.split(/^(?=## )/m).slice(1);
  const sections = [...others.filter((other) => !isOurs(other)), section(baseline, outcomes)];
  return `${[INTRODUCTION, ...sections.sort()].map((part) => part.trim()).join('\n\n')}\n`;
}

export function summary(outcomes) {
  const count = (by) => outcomes.filter((outcome) => outcome.by === by).length;
  const missed = outcomes.length - count('unit') - count('backend');
  return (
    `Of ${outcomes.length} faults, the unit tier catches ${count('unit')}, the integration and ` +
    `proxy tiers ${count('backend')} more, and no test of ably/specification ${missed}.`
  );
}

export const isCaughtUpstream = ({ by }) => by === 'unit' || by === 'backend';

function section({ sdk, tests }, outcomes) {
  const passing = tests.filter(({ status }) => status === 'passed').length;
  const caught = outcomes.filter(isCaughtUpstream);
  const survivors = outcomes.filter((outcome) => !isCaughtUpstream(outcome));
  return [
    `## ${sdk.adapter} ${sdk.version}\n`,
    `${summary(outcomes)} On the clean SDK, ${passing} of ${tests.length} unit tests pass.\n`,
    ...(survivors.length > 0 ? survivorTable(survivors) : []),
    '### Caught\n',
    table(
      ['Area', 'Fault', 'The copy', 'Tier', 'Tests', 'The first of them'],
      caught.map(({ fault, by, ids }) => [
        ...describe(fault),
        by === 'unit' ? 'unit' : 'integration, proxy',
        ids.length,
        firstOf(ids),
      ]),
    ),
  ].join('\n');
}

function survivorTable(survivors) {
  return [
    '### Not caught\n',
    'Causes are model-labelled. The last column is measured: where a spec of ours catches the fault,',
    'the runner can see it, and the gap is in the specs.\n',
    table(
      ['Area', 'Fault', 'The copy', 'Cause', 'Our spec that catches it'],
      survivors.map(({ fault, ids }) => [
        ...describe(fault),
        fault.cause ?? 'Not yet examined',
        firstOf(ids) || 'None',
      ]),
    ),
  ];
}

const describe = ({ area, name, breaks }) => [area, code(name), breaks];
const firstOf = (ids) => ids.slice(0, IDS_SHOWN).map(code).join('<br>');
const code = (text) => `\`${text}\``;

function table(heads, rows) {
  const cell = (value) => String(value).trim().replace(/\s+/g, ' ').replaceAll('|', '\\|');
  const lines = [heads, heads.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.map(cell).join(' | ')} |\n`).join('');
}
