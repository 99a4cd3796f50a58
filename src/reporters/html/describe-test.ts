import { frameRows, printable, printableLines } from '../../diagnostics/frame.js';
import { topicOf } from '../../results/area.js';
import { explain, retirements, testName } from '../../results/describe.js';
import {
  isCorrected,
  isUnexpected,
  type TestResult,
  type TraceEvent,
} from '../../results/results.js';
import type { TestInfo } from '../../spec/model.js';
import { caveats } from '../remarks.js';
import { placeOf } from '../trace.js';
import type { Blame, PageCorrection, PageEvent, PageResult, PageTest } from './page-data.js';

const PLACE_SEGMENTS = 2;
const TIER_NAMES = { unit: 'Unit tier', integration: 'Integration tier', proxy: 'Proxy tier' };

interface Known {
  /** One for each SDK. */
  results: (TestResult | undefined)[];
  source: string | undefined;
  origin: string | undefined;
  withDurations: boolean;
}

export function describeTest(
  test: TestInfo,
  { results, source, origin, withDurations }: Known,
): PageTest {
  const corrected = results.find((result) => result && isCorrected(result));
  return {
    id: printable(testName(test)),
    title: printable(test.title),
    group: TIER_NAMES[test.tier],
    area: printable(topicOf(test).slice(0, 2).join(' / ')),
    place: shortPlace(test),
    points: test.specPoints.map(printable),
    origin,
    ...(source && { source: { line: test.line, text: multiline(source) } }),
    corrections: corrected ? corrections(corrected) : [],
    results: results.map((result) =>
      result
        ? { ...describeResult(result), ...(withDurations && { durationMs: result.durationMs }) }
        : null,
    ),
  };
}

/** The deviation list has the last word. Without an entry, the status is all there is to go by. */
function blameOf(result: TestResult): Blame | undefined {
  const { status, deviation, retiredClauses } = result;
  if (status === 'passed') return deviation ? 'list' : undefined;
  if (deviation && !deviation.mismatch) {
    if (deviation.kind === 'untriaged') return 'list';
    return deviation.kind === 'sdk' || deviation.kind === 'spec' ? deviation.kind : undefined;
  }
  if (status === 'failed') return retiredClauses ? 'spec' : 'sdk';
  return status === 'invalid' || status === 'unchecked' ? 'spec' : undefined;
}

function describeResult(result: TestResult): PageResult {
  const { status, checks, unreached, deviation, rerun, failure, trace } = result;
  const mismatch = deviation?.mismatch ? [`Its pins do not fit: ${deviation.mismatch}`] : [];
  const wire = failure?.wire.map(({ direction, ...event }) => ({ ...event, kind: direction }));
  return {
    status,
    unexpected: isUnexpected(result),
    corrected: isCorrected(result),
    blame: blameOf(result),
    checks,
    message: multiline(explain(result)),
    caveats: caveats(result).map(printable),
    unreached,
    warnings: [...mismatch, ...retirements(result)].map(multiline),
    deviation: deviation && {
      kind: deviation.kind,
      reason: multiline(deviation.reason),
      pins: (deviation.pins ?? []).map(({ check, got }) => multiline(`${check}\n  ${got}`)),
    },
    rerun: rerun && printable(rerun),
    failure: failure && {
      place: shortPlace({ file: failure.file, line: failure.span[0] }),
      isOwn: failure.file === result.file,
      rows: frameRows(failure, failure.source),
      label: printable(failure.label ?? ''),
      notes: (failure.notes ?? []).map(multiline),
    },
    events: (trace ?? wire ?? []).map(describeEvent),
    isTraced: trace !== undefined,
  };
}

function describeEvent(event: TraceEvent): PageEvent {
  const { atMs, kind, text, detail, line } = event;
  return {
    ...{ atMs, kind, text: multiline(text) },
    ...(line !== undefined && { place: placeOf(event) }),
    ...(detail && { detail: multiline(detail) }),
  };
}

function corrections({ corrections = [] }: TestResult): PageCorrection[] {
  return corrections.map(({ name, file, line, message = '', clause, code }) => ({
    name: printable(name),
    ...(file ? { place: shortPlace({ file, line }) } : { place: `line ${line}`, line }),
    reason: multiline(clause ? `${message} (${clause})` : message),
    code: code && multiline(code),
  }));
}

export function shortPlace({ file, line }: { file: string; line: number }): string {
  return printable(`${file.split('/').slice(-PLACE_SEGMENTS).join('/')}:${line}`);
}

export function multiline(text: string): string {
  return printableLines(text).join('\n');
}
