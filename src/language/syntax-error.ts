// Turns what the parser expected at the farthest place it reached into a sentence.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isSlipOf } from '../diagnostics/nearest.js';
import type { Layout } from './layout.js';
import { findMistake, foreignForm, misspeltKeyword, type Mistake } from './mistakes.js';
import type { Mismatch } from './parser.generated.js';
import type { Refusal } from './refusal.js';

const TOKEN = /^(?:\w+|\.\.\.|[=!<>]=+|"[^"\n]{0,30}"|[^])/u;
const PROSE = /^\s*(?:(?:Given|When|Then|And) |- |[A-Za-z]+ [a-z]+ [a-z]+ [a-z]+)/;
const UNITS = ['milliseconds', 'seconds', 'minutes', 'hours', 'days'];
const CLOSERS = [')', ']', '}'];

export function explain(
  mismatch: Mismatch,
  text: string,
  layout: Layout,
): Omit<Diagnostic, 'file'> {
  const reached = mismatch.offset;
  const isAtEnd = !text.slice(reached).trim();
  const offset = isAtEnd ? Math.min(reached, text.trimEnd().length) : reached;
  const token = isAtEnd ? '' : TOKEN.exec(text.slice(offset, offset + 60))![0].replace('\n', '');
  const span = layout.span(offset, offset + token.length);
  const before = text.slice(text.slice(0, offset).lastIndexOf('\n') + 1, offset);
  const line = before + text.slice(offset).split('\n', 1)[0];

  if (/[“”‘’]/.test(token)) {
    return { span, message: `curly quote ${token} in code: use a straight quote (" or ')` };
  }
  if (token === '...' || before.endsWith('...')) {
    return { span, message: '"..." leaves something out, so this cannot run' };
  }
  const wanted = new Set(mismatch.expected.map((item) => item.text ?? item.description));
  const mistake =
    PROSE.test(line) && !/^\s*[A-Z]{2}/.test(line) ? undefined : findMistake(text, offset);
  if (mistake) return located(mistake, layout);
  if (wanted.has('text') && !token) return { span, message: 'this string has no closing quote' };
  const words = [...wanted, ...(/\d $/.test(before) ? UNITS : [])];
  const meant = words.find((word) => word && /^\w+$/.test(word) && isSlipOf(token, word));
  if (meant) return { span, message: `unknown word ${token}; did you mean ${meant}?` };
  const quoted = token === '"' ? 'a quote' : token.startsWith('"') ? token : `"${token}"`;
  const found = token ? quoted : `the end of the ${isAtEnd ? 'block' : 'line'}`;
  const message = `expected ${expectation(wanted, before, line)}, but found ${found}`;
  if (!PROSE.test(line)) return { span, message };
  return { span, message, notes: ['This line reads as prose. A comment starts with "#".'] };
}

/** A misspelt keyword often parses as a name, and is then refused for what it seems to say. */
export function explainRefusal(
  refusal: Refusal,
  text: string,
  layout: Layout,
): Omit<Diagnostic, 'file'> {
  const start = layout.startOfLine(refusal.span[0]);
  const line = text.slice(start).split('\n', 1)[0]!;
  const mistake = foreignForm(line) ?? misspeltKeyword(line, 0);
  if (!mistake) return { span: refusal.span, message: refusal.message };
  return located({ ...mistake, from: start + mistake.from, to: start + mistake.to }, layout);
}

function located({ from, to, message }: Mistake, layout: Layout): Omit<Diagnostic, 'file'> {
  return { span: layout.span(from, to), message };
}

function expectation(wanted: Set<string | undefined>, before: string, line: string): string {
  const closer = CLOSERS.find((mark) => wanted.has(mark));
  const startsLine = !before.trim();
  if (/(?::|\bTHEN|\bDO)\s*(?:#.*)?$/.test(before) && before === line && !closer)
    return 'an indented block';
  if (wanted.has('a value')) {
    if (closer) return `a value or "${closer}"`;
    return startsLine ? 'a statement' : 'a value';
  }
  if (closer) return wanted.has(',') ? `"," or "${closer}"` : `"${closer}"`;
  if (/^\s*FOR\b/i.test(line) && wanted.has('IN')) return 'IN';
  if (wanted.has('a name')) return 'a name';
  if (wanted.has(';') || !wanted.size) return startsLine ? 'a statement' : 'the end of the line';
  const words = [...wanted].filter((word) => word !== undefined).slice(0, 3);
  const names = words.map((word) => (/^an? |^"/.test(word) ? word : `"${word}"`));
  return names.join(' or ') || 'the end of the line';
}
