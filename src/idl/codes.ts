// The wire codes of enums. The IDL does not give them, but clauses such as TR2 and TR3 do.
import type { EnumDefinition, EnumMember } from './model.js';

/** Markdown quotes code with backticks, and Textile with at signs. */
const CLAUSE = /^[ \t]*[-*]+ [`@]\((\w+)\)[`@] (.*\benum\b.*\bvalues\b.*)$/gm;
const QUOTED = /[`@](\w+)[`@]/g;

/** Adds to `enums` what the document's clauses say: codes, further members and further enums. */
export function addCodes(enums: EnumDefinition[], document: string): void {
  for (const match of document.matchAll(CLAUSE)) {
    const [, point = '', text = ''] = match;
    const members = /in order from zero/.test(text)
      ? inOrder(point, text)
      : flagsUnder(point, document);
    if (members.length === 0) continue;
    const name = quotedIn(text.slice(0, text.search(/\benum\b/))).join('');
    let definition =
      enums.find((each) => each.name === name) ??
      enums.find((each) => each.points.includes(point)) ??
      enums.find((each) => each.members[0]?.points.includes(point));
    if (!definition && /^[A-Z]/.test(name)) {
      const line = document.slice(0, match.index).split('\n').length;
      enums.push((definition = { name, points: [point], line, embeds: [], members: [] }));
    }
    for (const member of members) {
      const declared = definition?.members.find((each) => each.name === member.name);
      if (declared) declared.code = member.code;
      else definition?.members.push(member);
    }
  }
}

function inOrder(point: string, text: string): EnumMember[] {
  const list = /from zero:?((?:[\s,]*(?:and )?[`@]\w+[`@])*)/.exec(text)?.[1] ?? '';
  return quotedIn(list).map((name, code) => ({ name, code, points: [point] }));
}

/** Sub-clauses that each give a bit's position and its name. */
function flagsUnder(point: string, document: string): EnumMember[] {
  const flag = new RegExp(`[\`@]\\((${point}[^)\\d]+)\\)[\`@] (\\d+): [\`@](\\w+)[\`@]`, 'g');
  return [...document.matchAll(flag)].map(([, own = '', bit, name = '']) => ({
    name,
    code: 2 ** Number(bit),
    points: [own],
  }));
}

function quotedIn(text: string): string[] {
  return [...text.matchAll(QUOTED)].map(([, word = '']) => word);
}
