import type { Layout } from '../../spec/layout.js';
import { ERRATUM, type Proposal, type Rejection } from '../correction.js';
import { applyPass, offsetAfter, overlap, toPass } from '../edits.js';
import { pseudoBlocks } from '../parsed-blocks.js';
import { SourceText } from '../source-text.js';
import { nameOf, type Erratum } from './erratum.js';
import { isAlreadyApplied, placeEdits, Unplaceable } from './place-edits.js';
import { hashOf, sectionFinder, type Section } from './section.js';

/** The errata that fit a file as it is written, and the reason for each of its others. */
export function proposeErrata(
  source: SourceText,
  path: string,
  layout: Layout,
  errata: readonly Erratum[],
): { proposals: Proposal[]; rejections: Rejection[] } {
  const sectionsOf = sectionFinder(source, path, layout);
  const proposals: Proposal[] = [];
  const rejections: Rejection[] = [];
  for (const erratum of errata) {
    const sections = sectionsOf(erratum);
    // Two tests may share an ID by mistake. The hash tells which is meant.
    const section = sections.find((each) => hashOf(source, each) === erratum.hash) ?? sections[0];
    if (!section) continue;
    const testLine = section.isTest ? section.line : undefined;
    const reject = (verdict: string, cause: string): void => {
      const { line } = section;
      const message = `the erratum for ${nameOf(erratum)} is ${verdict}, so it is not applied: ${cause}`;
      const notes = [`The erratum is at ${erratum.origin.file}:${erratum.origin.line}.`];
      rejections.push({
        span: [line, 1, line, source.lines[line - 1]!.length + 1],
        message,
        notes,
        testLine,
      });
    };

    const hash = hashOf(source, section);
    if (hash !== erratum.hash) {
      if (isAlreadyApplied(erratum, source, section)) continue;
      reject(
        'stale',
        `it was written for the code with hash '${erratum.hash}', and this has '${hash}'`,
      );
      continue;
    }
    try {
      const edits = placeEdits(erratum, source, section);
      const taken = proposals.flatMap((other) => other.edits);
      if (edits.some((edit) => taken.some((other) => overlap(edit, other)))) {
        throw new Unplaceable('another erratum edits the same place');
      }
      const proposal = {
        name: ERRATUM,
        message: erratum.reason.trim(),
        clause: erratum.clause,
        edits,
        testLine,
      };
      requireSoundResult(proposal, source, section);
      proposals.push(proposal);
    } catch (error) {
      if (!(error instanceof Unplaceable)) throw error;
      reject('malformed', error.message);
    }
  }
  return { proposals, rejections };
}

/** An erratum must change the section, keep its Test ID, and leave code that parses. */
function requireSoundResult({ edits }: Proposal, source: SourceText, section: Section): void {
  const [start, end] = [source.offsetAt(section.line), source.offsetAt(section.endLine + 1)];
  const pass = toPass(
    edits.map((each) => ({ ...each, start: each.start - start, end: each.end - start })),
  );
  const before = source.text.slice(start, end);
  const after = new SourceText(applyPass(before, pass));
  if (after.text === before) throw new Unplaceable('it changes nothing');
  const labels = (text: string): string => String(text.match(/^\W*Test ID\b.*$/gim));
  if (section.isTest && labels(before) !== labels(after.text) && /Test ID/i.test(before)) {
    throw new Unplaceable('it changes a Test ID');
  }
  const edited = pass.map(({ start }) => after.lineAt(offsetAfter([pass], start, 'end')));
  for (const { line, endLine, error } of pseudoBlocks(after.text)) {
    if (error && edited.some((each) => line <= each && each <= endLine + 1)) {
      throw new Unplaceable(`the corrected code does not parse (${error})`);
    }
  }
}
