// reports/faults.md: a section for each adapter. A run rewrites its own and keeps the others.
const INTRODUCTION = `# Faults that the specs catch

Written by \`npm run bench:faults\`; [bench/faults](../bench/faults/README.md) gives the method. Each
row is one fault in a copy of the SDK. It is caught if the run exits 1 with the SDK's deviation list
in force. A test marked "listed" is in that list, and no longer fails in the way that the list says.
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
  return (
    `Of ${outcomes.length} faults, ably/specification catches ${count('upstream')}, ` +
    `the supplement ${count('supplement')} more, and neither ${count(null)}.`
  );
}

function section({ sdk, tests }, outcomes) {
  const passing = tests.filter(({ status }) => status === 'passed').length;
  const caught = outcomes.filter(({ by }) => by === 'upstream');
  const missed = outcomes.filter(({ by }) => by !== 'upstream');
  return [
    `## ${sdk.adapter} ${sdk.version}\n`,
    `${summary(outcomes)} On the clean SDK, ${passing} of upstream's ${tests.length} tests pass.\n`,
    ...(missed.length > 0 ? missedTable(missed) : []),
    '### Caught by ably/specification\n',
    table(
      ['Area', 'Fault', 'The copy', 'A test that catches it'],
      caught.map(({ fault, result }) => [...describe(fault), catcher(result)]),
    ),
  ].join('\n');
}

function missedTable(missed) {
  return [
    '### Missed by ably/specification\n',
    'The causes are model-labelled.\n',
    table(
      ['Area', 'Fault', 'The copy', 'Cause', 'A test of the supplement that catches it'],
      missed.map(({ fault, result }) => [
        ...describe(fault),
        fault.cause ?? 'Not yet examined',
        result ? catcher(result) : 'None',
      ]),
    ),
  ];
}

const describe = ({ area, name, breaks }) => [area, `\`${name}\``, breaks];
const catcher = ({ id, deviation }) => `\`${id}\`${deviation ? ' (listed)' : ''}`;

function table(heads, rows) {
  const cell = (value) => String(value).trim().replace(/\s+/g, ' ').replaceAll('|', '\\|');
  const lines = [heads, heads.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.map(cell).join(' | ')} |\n`).join('');
}
