import * as z from 'zod';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { YamlFile } from '../../diagnostics/yaml-file.js';
import type { Erratum } from './erratum.js';

const words = z.string().regex(/\S/, 'expected some text');
const occurrence = { nth: z.int().min(1).optional(), all: z.boolean().optional() };
const EDITS = {
  find: z.strictObject({
    find: words,
    through: words.optional(),
    replace: z.string(),
    ...occurrence,
  }),
  after: z.strictObject({ after: words, insert: words, ...occurrence }),
  before: z.strictObject({ before: words, insert: words, ...occurrence }),
  append: z.strictObject({ append: words }),
};
const edit = z.looseObject({}).superRefine((given, context) => {
  const schema = Object.entries(EDITS).find(([key]) => key in given)?.[1];
  const issue = schema?.safeParse(given).error?.issues[0];
  if (!schema) context.addIssue(`expected one of ${Object.keys(EDITS).join(', ')}`);
  else if (issue) context.addIssue({ code: 'custom', message: issue.message, path: issue.path });
});
const common = { hash: z.string(), clause: words, reason: words, edits: z.array(edit).min(1) };
const ofTest = z.strictObject({ id: words, ...common });
const ofSection = z.strictObject({ file: words, heading: words, ...common });

/** The sound entries of an errata file, and a diagnostic for each of the others. */
export function readErrata(
  name: string,
  cwd: string,
): { errata: Erratum[]; malformed: Diagnostic[] } {
  const file = new YamlFile(name, cwd);
  const data = file.data() ?? [];
  if (!Array.isArray(data)) {
    throw file.error([], 'expected a list of errata, each with id, hash, clause, reason and edits');
  }
  const errata: Erratum[] = [];
  const malformed: Diagnostic[] = [];
  for (const [index, item] of data.entries()) {
    const fields = Object(item) as Record<string, unknown>;
    const issue = ('file' in fields ? ofSection : ofTest).safeParse(item).error?.issues[0];
    const line = file.lineOf([index, ...(issue?.path ?? [])]);
    if (!issue) {
      errata.push({ ...(item as Erratum), origin: { file: name, line } });
      continue;
    }
    const subject = typeof fields.id === 'string' ? `the erratum for ${fields.id}` : 'this erratum';
    const place = issue.path.length > 0 ? `${z.core.toDotPath(issue.path)}: ` : '';
    const cause = place + issue.message.replace('Invalid input: ', '');
    const message = `${subject} is malformed, so it is not applied (${cause})`;
    malformed.push({ file: name, span: [line, 1, line, 1], message });
  }
  return { errata, malformed };
}
