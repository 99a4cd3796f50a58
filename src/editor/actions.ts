// Quick fixes: the corrections that `fix` would write, and the names that a finding suggests.
import { diffLines } from 'diff';
import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import type { Fault } from '../checker/finding.js';
import { ERRATUM, type Correction, type Revision } from '../corrections/correction.js';
import { applyPass, type TextEdit } from '../corrections/edits.js';
import { diagnosticOf } from './findings.js';
import { rewordingOf } from './rewording.js';
import { shown } from './shown.js';
import type { OpenSpec, Workspace } from './workspace.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.uts-runner`;
const ALL_TITLE = 'Apply every correction in this file';

export async function actionsFor(
  workspace: Workspace,
  spec: OpenSpec,
  faults: Fault[],
  { range, context: { only } }: CodeActionParams,
): Promise<CodeAction[]> {
  const wants = (kind: string): boolean =>
    only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? true;
  // By line, since a correction that only inserts has no width for the cursor to be in.
  const isNear = ({ span }: Fault): boolean =>
    span[0] <= range.end.line + 1 && range.start.line + 1 <= span[2];
  const near = wants(CodeActionKind.QuickFix) ? faults.filter(isNear) : [];
  const actions = near.flatMap((fault) => reworded(spec, fault));
  const correctable = near.filter((fault) => fault.correctable);
  const wantsAll = only ? wants(FIX_ALL) : correctable.length > 0;
  if (!faults.some((fault) => fault.correctable) || !(wantsAll || correctable[0])) return actions;

  const whole = await workspace.revision(spec);
  for (const name of new Set(correctable.map(({ rule }) => rule))) {
    const alone = await workspace.revision(spec, [name]);
    const ofRule = correctable.filter(({ rule }) => rule === name);
    const single = ofRule.flatMap((fault) => singleCorrections(spec, fault, alone));
    actions.push(...single);
    if (alone.corrections.length > (single.length > 0 ? 1 : 0)) {
      const title = `Apply every ${name} correction in this file`;
      actions.push(action(spec, title, editsOf(spec, alone), ofRule));
    }
  }
  const all = action(spec, ALL_TITLE, editsOf(spec, whole), []);
  // Editors keep source actions out of the menu of quick fixes.
  return [...actions, only && wants(FIX_ALL) ? { ...all, kind: FIX_ALL } : all];
}

/** Only an edit of the first pass stands alone: a later one builds on the text of another. */
function singleCorrections(
  spec: OpenSpec,
  fault: Fault,
  { passes, corrections }: Revision,
): CodeAction[] {
  const first = new Set(passes[0]?.map(keyOf));
  const isThisOne = ({ span, message, edits }: Correction): boolean =>
    String(span) === String(fault.span) &&
    message === fault.message &&
    edits.every((edit) => first.has(keyOf(edit)));
  const title = fault.rule === ERRATUM ? 'Apply the erratum' : `Correct ${fault.rule}`;
  return corrections.filter(isThisOne).map(({ edits }) => ({
    ...action(spec, `${title}: ${fault.message.split('\n')[0]}`, edits, [fault]),
    isPreferred: true,
  }));
}

const keyOf = ({ start, end, text }: TextEdit): string => `${start} ${end} ${text}`;

function reworded(spec: OpenSpec, fault: Fault): CodeAction[] {
  const rewording = rewordingOf(fault, spec.text);
  return rewording ? [action(spec, rewording.title, [rewording.edit], [fault])] : [];
}

/** All passes as edits of the present text. They touch only the lines that change. */
function editsOf({ text: { text } }: OpenSpec, { passes }: Revision): TextEdit[] {
  if (passes.length === 1) return [...passes[0]!];
  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { added, removed, value } of diffLines(text, passes.reduce(applyPass, text))) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      if (edits.at(-1)?.end !== offset) edits.push({ start: offset, end, text: '' });
      const last = edits.at(-1)!;
      Object.assign(last, { end, text: added ? last.text + value : last.text });
    }
    offset = end;
  }
  return edits;
}

function action(
  { uri, text }: OpenSpec,
  title: string,
  edits: TextEdit[],
  mends: Fault[],
): CodeAction {
  return {
    title: shown(title),
    kind: CodeActionKind.QuickFix,
    diagnostics: mends.map((fault) => diagnosticOf(fault, text.editorRange(fault.span))),
    edit: { changes: { [uri]: edits.map((edit) => text.editorEdit(edit)) } },
  };
}
