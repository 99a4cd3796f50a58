import type { Span } from '../diagnostics/diagnostic.js';
import { Refusal } from './refusal.js';
import { SPACE, sticky } from './character-runs.js';

const MAX_NESTING = 100;
/** Real specs need under one attempt a character; only runaway backtracking comes near this. */
const ATTEMPTS_PER_CHARACTER = 20;
const TAB_WIDTH = 4;

const INDENT = sticky(`${SPACE}*`);
const NO_MORE_CODE = sticky(`${SPACE}*(?:/\\*.*?\\*/${SPACE}*)?(?:[#\\n]|//|$)`);
const COMMENT = sticky(`${SPACE}*(?:#|//)`);
const CLOSER = sticky(`${SPACE}*[,)\\]}]`);
const ALWAYS_CONTINUES = sticky(
  '(?:AND|OR|and|or)\\b(?!:| \\([\\w ,-]*\\):\\n)|&&|\\|\\||\\??\\.[a-zA-Z_]',
);
const CONTINUES_IF_DEEPER = sticky('[-+*/%&|^<>=!?]|(?!IF\\b(?!.*\\bELSE\\b))[A-Z_]{2,}\\b(?!:)');

/** What a grammar cannot hold: positions, the indentation of open blocks, and the limits. */
export class Layout {
  private readonly lineStarts = [0];
  /** For each line, the offset of its code, or -1 if it is blank or a comment. */
  private readonly codeStarts: number[] = [];
  private readonly indents: number[] = [];
  /** For each line, the next that holds code, or -1. */
  private readonly nextCode: number[] = [];
  private readonly blocks: { indent: number; statement: number }[] = [];
  private lastLine = 0;
  private depth = 0;
  private attemptsLeft: number;

  constructor(
    private readonly text: string,
    private readonly firstLine: number,
    private readonly firstColumn: number,
  ) {
    this.attemptsLeft = 1000 + ATTEMPTS_PER_CHARACTER * text.length;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      this.lineStarts.push(end + 1);
    }
    this.lineStarts.forEach((start, line) => {
      this.sees(INDENT, start);
      const code = INDENT.lastIndex;
      const hasCode = !this.sees(NO_MORE_CODE, code);
      this.codeStarts.push(hasCode ? code : -1);
      this.indents.push(width(text, start, code));
      while (hasCode && this.nextCode.length < line) this.nextCode.push(line);
    });
  }

  span(start: number, end: number): Span {
    const from = this.lineAt(start);
    const to = this.lineAt(end);
    return [
      from + this.firstLine,
      start - this.lineStarts[from]! + this.firstColumn,
      to + this.firstLine,
      end - this.lineStarts[to]! + this.firstColumn,
    ];
  }

  /** The offset of a line, by its number in the file. */
  startOfLine(line: number): number {
    return this.lineStarts[line - this.firstLine] ?? 0;
  }

  open(offset: number): true {
    if (this.blocks.length >= MAX_NESTING) throw this.tooDeep(offset);
    const indent = this.indents[this.lineAt(offset)]!;
    this.blocks.push({ indent, statement: indent });
    return true;
  }

  /** A line left between this block's indentation and its header's could belong to either. */
  close(offset: number): true {
    const { indent } = this.blocks.pop()!;
    const next = this.lineAfter(offset);
    const header = this.blocks.at(-1)?.statement ?? indent;
    if (next < 0 || this.depth > 0) return true;
    const start = this.codeStarts[next]!;
    if (this.indents[next]! > header && this.indents[next]! < indent && !this.sees(CLOSER, start)) {
      throw new Refusal(this.span(start, start + 1), 'this line is indented to match no block');
    }
    return true;
  }

  beginStatement(offset: number): true {
    this.spend(offset);
    this.blocks.at(-1)!.statement = this.indents[this.lineAt(offset)]!;
    return true;
  }

  /** A CASE stands under its SWITCH, and heads a block as a statement does. */
  beginCase(offset: number): true {
    return this.open(offset);
  }

  endCase(): true {
    this.blocks.pop();
    return true;
  }

  nest(offset: number): true {
    this.spend(offset);
    if (++this.depth > MAX_NESTING) throw this.tooDeep(offset);
    return true;
  }

  unnest(): true {
    this.depth--;
    return true;
  }

  isOutsideExpressions(): boolean {
    return this.depth === 0;
  }

  staysInBlock(offset: number): boolean {
    const next = this.indentAfter(offset);
    return next >= (this.blocks.length === 1 && !this.depth ? 0 : this.blocks.at(-1)!.indent);
  }

  staysAtStatement(offset: number): boolean {
    return this.indentAfter(offset) === this.statementIndent();
  }

  indentsBelowStatement(offset: number): boolean {
    return this.indentAfter(offset) > this.statementIndent();
  }

  indentsBelowLine(offset: number): boolean {
    return this.indentAfter(offset) > this.indents[this.lineAt(offset)]!;
  }

  onlyCommentsBelow(offset: number): boolean {
    if (!this.sees(NO_MORE_CODE, offset)) return false;
    const below = this.lineAt(offset) + 1;
    const start = this.lineStarts[below];
    if (start === undefined || this.indents[below]! <= this.statementIndent()) return false;
    return this.sees(COMMENT, start) && !this.indentsBelowStatement(offset);
  }

  continues(offset: number): boolean {
    const next = this.lineAfter(offset);
    if (next < 0) return false;
    const start = this.codeStarts[next]!;
    if (this.sees(ALWAYS_CONTINUES, start)) return true;
    const isDeeper = this.indents[next]! > this.statementIndent();
    return isDeeper && this.sees(CONTINUES_IF_DEEPER, start);
  }

  endsExpression(offset: number): boolean {
    const character = this.text[offset];
    if (character === '\n') return !this.continues(offset);
    return character === undefined || ',)]}:'.includes(character);
  }

  isWholeExpression(token: RegExp, offset: number): boolean {
    return this.sees(token, offset) && this.endsExpression(token.lastIndex);
  }

  endOf(run: RegExp, offset: number): number {
    return this.sees(run, offset) ? run.lastIndex : offset;
  }

  sees(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.text);
  }

  private statementIndent(): number {
    return this.blocks.at(-1)?.statement ?? 0;
  }

  /** The next line with code, if no code is left on this one; else -1. */
  private lineAfter(offset: number): number {
    return this.sees(NO_MORE_CODE, offset) ? (this.nextCode[this.lineAt(offset)] ?? -1) : -1;
  }

  private indentAfter(offset: number): number {
    const next = this.lineAfter(offset);
    return next < 0 ? -1 : this.indents[next]!;
  }

  /** Searches from the last answer, as the parser asks about nearby places. */
  private lineAt(offset: number): number {
    const starts = this.lineStarts;
    let line = this.lastLine;
    while (starts[line]! > offset) line--;
    while (line + 1 < starts.length && starts[line + 1]! <= offset) line++;
    return (this.lastLine = line);
  }

  private spend(offset: number): void {
    if (--this.attemptsLeft < 0) {
      throw new Refusal(this.span(offset, offset + 1), 'this code is too tangled to parse');
    }
  }

  private tooDeep(offset: number): Refusal {
    const message = `this code is nested more than ${MAX_NESTING} levels deep`;
    return new Refusal(this.span(offset, offset + 1), message);
  }
}

function width(text: string, start: number, end: number): number {
  let columns = 0;
  for (let i = start; i < end; i++) {
    if (text[i] === '\t') columns += TAB_WIDTH - (columns % TAB_WIDTH);
    else if (text[i] !== '\ufeff' && text[i] !== '\u200b') columns++;
  }
  return columns;
}
