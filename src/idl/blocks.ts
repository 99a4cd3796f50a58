// Finds the IDL in a features spec, whether that is Markdown or Textile.

export interface SourceLine {
  /** From 1. */
  number: number;
  text: string;
}

const HEADING = /^(?:(#{1,6})\s|h([1-6])(?:\([^)]*\))?\.\s)/;
const IDL_TITLE = /interface definition|\bidl\b/i;
const OPENING = /^\s*(?:(`{3,}|~{3,})(.*)|<pre\b[^>]*>(?:<code\b[^>]*>)?\s*)$/;
const TEXTILE_CODE = /^bc(?:\[\w+\])?\.\.?(?= |$)/;
const TEXTILE_PARAGRAPH = /^p\. /;
const LIST_ITEM = /^\s{0,3}(?:[-*+]|\d+\.)\s/;
export const DECLARATION = /^\s*(class|interface|enum)\s+([A-Z][\w:]*\w|[A-Z])/;

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"' };

/** The lines of code under each "Interface Definition" heading, and of each fence marked `idl`. */
export function idlLines(document: string): SourceLine[] {
  const found: SourceLine[] = [];
  let sectionLevel = 0;
  let block: { closing: RegExp; isIdl: boolean } | null = null;
  let afterListItem = false;

  for (const [index, text] of document.split('\n').entries()) {
    const keep = (code: string): number => found.push({ number: index + 1, text: code });
    if (block && !block.closing.test(text)) {
      if (block.isIdl) keep(text.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity));
      continue;
    }
    const heading = HEADING.exec(text);
    const opening: RegExpExecArray | null = block ? null : OPENING.exec(text);
    block = null;
    if (heading) {
      const level = heading[1]?.length ?? Number(heading[2]);
      if (level <= sectionLevel) sectionLevel = 0;
      if (sectionLevel === 0 && IDL_TITLE.test(text)) sectionLevel = level;
      afterListItem = false;
    } else if (opening) {
      const fence: string | undefined = opening[1];
      const closing: RegExp = fence ? new RegExp(`^\\s*${fence}`) : /<\/pre>/;
      block = { closing, isIdl: sectionLevel > 0 || opening[2]?.trim() === 'idl' };
    } else if (sectionLevel === 0) {
      continue;
    } else if (TEXTILE_CODE.test(text)) {
      block = { closing: new RegExp(`${HEADING.source}|${TEXTILE_PARAGRAPH.source}`), isIdl: true };
      keep(text.replace(TEXTILE_CODE, '').trimStart());
    } else if (/^( {4}|\t)/.test(text)) {
      // What is indented under a list item continues that item.
      afterListItem &&= !DECLARATION.test(text);
      if (!afterListItem) keep(text);
    } else if (text.trim() !== '') {
      afterListItem = LIST_ITEM.test(text);
    }
  }
  return found;
}
