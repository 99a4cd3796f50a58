// The code blocks of one test, in order, with what its headings say of each.
import { mention, type Part, type Problem, type Role, type Snippet } from './layout.js';
import { limit } from './limits.js';
import type { Code, Paragraph } from './markdown.js';
import { hasCheck, isPseudo, phaseOf, type Section } from './sections.js';

const NAMED_CASE = /\b(case|scenario|variant|test)\b/i;
const SEQUEL = /^(phase|step|part|stage|then|after|continued)\b/i;
const DATA = /^(json\w*|ya?ml|te?xt|plain\w*|http|xml|html|mermaid|csv|diff|markdown|md)$/;
const LABEL = /^\*\*([^*]+?):?\*\*:?\s*/;
const SAME_AS = /^(?:Same|Identical) (?:as|to) (?:in |for )?(?:the )?`?([^`,]+?)`?\.?$/i;
const SAME_SET_UP = /^(?:#|\/\/)[ (]*same (?:\w+ )?set-?up as (?:in )?(?:the )?([^,)]+)/i;
const QUOTED_NOTE = /^\s*>[^:]{0,40}\bnote\b/i;

interface Labelled extends Part {
  /** The bold words that introduce the block, as in `**SDK config:**`. */
  label: string | null;
}

/** The tests above this one, for "Same as Test 6." */
export type Earlier = { title: string; id: string | undefined; parts: Labelled[] }[];

export function partsOf(sections: Section[], earlier: Earlier, errors: Problem[]): Labelled[] {
  const parts: Labelled[] = [];
  let opens: Part['opens'];
  let qualifier = '';
  sections.forEach((section, index) => {
    const phase = index === 0 ? null : phaseOf(section);
    const role: Role =
      !phase || phase.role === 'table' || phase.role === 'note' ? 'other' : phase.role;
    if (index > 0 && !phase) {
      const { text } = section.heading;
      opens = SEQUEL.test(text) ? undefined : { label: text, certain: NAMED_CASE.test(text) };
    } else if (phase && (role === 'setup' || role === 'steps')) {
      const named = phase.qualifier !== '' && !SEQUEL.test(phase.qualifier);
      const again = role === 'setup' && parts.some((part) => part.role !== 'setup');
      const same = role === 'steps' && parts.at(-1)?.role === 'setup' && qualifier !== '';
      if (named && !same) opens ??= { label: phase.qualifier, certain: true };
      else if (again && !phase.qualifier) opens ??= { label: '', certain: false };
      qualifier = phase.qualifier;
    }
    let label: string | null = null;
    const add = (code: Snippet) => {
      parts.push({ code, role, label, ...(opens && { opens }) });
      limit('blocks in one test', parts.length, section.heading.line);
      opens = undefined;
    };
    let inNote = false;
    for (const block of section.blocks) {
      if (block.kind === 'paragraph') {
        label = LABEL.exec(block.lines[0]!)?.[1] ?? label;
        inNote = QUOTED_NOTE.test(block.lines[0]!) || (inNote && block.lines[0]!.startsWith('>'));
        if (role !== 'other') borrowed(block, role, earlier, errors).forEach(add);
      } else if (block.unclosed) {
        errors.push(block.unclosed);
      } else if (!(inNote && block.quoted && !hasCheck(block)) && runs(block, role, errors)) {
        add(snippetOf(block));
        if (role === 'setup') sameSetUp(block, earlier).forEach(add);
      }
    }
  });
  return parts;
}

/** A Setup block may end in a comment that stands for an earlier test's Setup. */
function sameSetUp({ text }: Code, earlier: Earlier): Snippet[] {
  const code = text.trimEnd();
  const name = SAME_SET_UP.exec(code.slice(code.lastIndexOf('\n') + 1))?.[1]?.trim();
  const parts = name ? testCalled(name, earlier)?.parts : undefined;
  return parts?.filter(({ role }) => role === 'setup').map(({ code }) => code) ?? [];
}

/** The nearest test above with a title that starts with `name`, or an ID that ends with it. */
function testCalled(name: string, earlier: Earlier): Earlier[number] | undefined {
  if (/^(above|previous( test)?|test above)$/i.test(name)) return earlier.at(-1);
  const tail = `/${name.replaceAll(' ', '/')}`;
  return earlier.findLast(
    ({ title, id }) =>
      `/${id}`.endsWith(tail) || `${title} `.replace(/[:,]/g, ' ').startsWith(`${name} `),
  );
}

export function snippetOf({ text, line, column }: Snippet): Snippet {
  return { text, line, column };
}

/** Under Setup, Steps or Assertions, code of no language runs, and code of another is a fault. */
function runs(block: Code, role: Role, errors: Problem[]): boolean {
  const { language, line, column, text } = block;
  if (isPseudo(block)) return true;
  const looksLive = role !== 'other' || /^[ \t]*(ASSERT|AWAIT|EXPECT|poll_until)/m.test(text);
  if (!looksLive || (DATA.test(language) && !/^[ \t]*ASSERT\b/m.test(text))) return false;
  if (language === '') return true;
  errors.push({
    span: [line - 1, column, line - 1, column + 3 + language.length],
    message: `a block marked ${language} cannot be run; mark it pseudo`,
  });
  return false;
}

/** The blocks that a paragraph such as "Same as Test 6." stands for. */
function borrowed(paragraph: Paragraph, role: Role, earlier: Earlier, errors: Problem[]) {
  const text = paragraph.lines.join(' ').trim();
  const label = LABEL.exec(text)?.[1];
  const name = SAME_AS.exec(text.replace(LABEL, ''))?.[1];
  if (name === undefined) return [];
  const source = testCalled(name, earlier);
  const parts = source?.parts.filter((p) => p.role === role && (!label || p.label === label)) ?? [];
  if (parts.length === 0 && (source || /^Test \d|\//.test(name))) {
    const { span } = mention(name, paragraph.lines[0]!, paragraph.line);
    const lack = source ? `${name} has no such code` : `no test above is called ${name}`;
    errors.push({ span, message: `this part is said to be the same as another, but ${lack}` });
  }
  return parts.map(({ code }) => code);
}
