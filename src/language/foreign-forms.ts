// What people bring from other languages, from prose or from a careless paste, and what to write instead.

export interface ForeignForm {
  /** Never matches sound code. Its first group is marked, or else all of it. */
  pattern: RegExp;
  advice: string | ((marked: string) => string);
}

const OPERATORS: Record<string, string> = {
  ...{ '≠': '!=', '–': '-', '—': '-', '−': '-', '×': '*', '÷': '/', '→': '=>', '⇒': '=>' },
  ...{ '= >': '=>', '> =': '>=', '< =': '<=' },
};
const ENTITIES: Record<string, string> = { gt: '>', lt: '<', amp: '&', quot: '"', nbsp: 'a space' };
const COMMENT = 'a comment starts with "#"';

export const FOREIGN_FORMS: ForeignForm[] = [
  { pattern: /^\s*([<=>]{7})(?: |$)/, advice: 'this is the marker of a merge conflict' },
  { pattern: /^\s*(--|<!--) /, advice: (marked) => `${COMMENT}, not "${marked}"` },
  { pattern: /^\s*(\/\*)/, advice: `a /* comment */ must end on its line; ${COMMENT}` },
  {
    pattern: /&(?:gt|lt|amp|quot|nbsp);/,
    advice: (marked) => `${marked} is HTML; write ${ENTITIES[marked.slice(1, -1)]}`,
  },
  {
    pattern: new RegExp(`(?<![-=])(?:${Object.keys(OPERATORS).join('|')})`),
    advice: (marked) => `unknown operator ${marked}; did you mean ${OPERATORS[marked]}?`,
  },
  { pattern: /^\s*ASSERT [\w.]+ (=>) /, advice: '=> makes a function; did you mean >=?' },
  { pattern: /^\s*ASSERT \w+(->)\w/, advice: '-> makes a function; a member follows a dot' },
  { pattern: /^\s*\w+ = \([\w, ]*\) (\{)/, advice: 'a function needs => before its body' },
  {
    pattern: /^\s*FUNCTION \w+ *(:)/,
    advice: 'a function needs its brackets, as in FUNCTION f():',
  },
  { pattern: /[=(,:] *\{ *\w+ *(=) /, advice: 'a colon parts a key from its value, as in {a: 1}' },
  { pattern: /\b(ISN'?T)\b/i, advice: (marked) => `unknown keyword ${marked}; write IS NOT` },
  {
    pattern: /(?<!\b(?:IS|ARE|AND|OR|ASSERT|IF)) (NOT) (?:null|empty)\b/i,
    advice: 'this NOT needs IS before it',
  },
  {
    pattern: /^\s*(ELSE) (?!IF\b)[^:]*[=<>][^:]*:\s*$/,
    advice: 'ELSE takes no condition; write ELSE IF',
  },
  { pattern: /^\s*(for) *\(.*;.*;/i, advice: 'write a counting loop as FOR i IN 0..<n:' },
  { pattern: /\) (FAIL) WITH\b/, advice: 'unknown keyword FAIL; did you mean FAILS?' },
  {
    pattern: /\bFAILS WITH (\d+)\b/,
    advice: (code) => `FAILS WITH takes a name for the error, or a check such as code == ${code}`,
  },
  {
    pattern: /\b(AWAIT) AWAIT_STATE\b/,
    advice: 'AWAIT_STATE waits by itself, so remove this AWAIT',
  },
  {
    pattern:
      /^\s*([a-z]\w*(?:[- ][a-z]\w*)|\d+[a-z]\w*) = (?<!\b(?:let|var|const|final|late|if|elif|while|return|assert) .*)/,
    advice: 'a name has only letters, digits and _, and does not start with a digit',
  },
  {
    pattern: /[=(,:] *(<[a-z][\w -]*>)/i,
    advice: (marked) => `${marked} is a placeholder, so this cannot run`,
  },
  { pattern: /[\w")\]](\.)\s*$/, advice: 'a statement does not end with a full stop' },
  {
    pattern: /^\s*ASSERT .*[\w")\]] (\((?!case|ignoring|in any)[a-z]+(?: [a-z]+)+\))\s*$/,
    advice: `this remark is not code; ${COMMENT}`,
  },
];
