// Runs of characters that the grammar consumes whole. Each is sticky, and may match nothing.
export const SPACE = '[ \\t\\u00a0\\u2000-\\u200b\\u202f\\ufeff]';
const ENCLOSED_COMMENT = '/\\*[^\\n]*?\\*/';
const LINE_COMMENT = '(?:#|//)[^\\n]*';

export const sticky = (pattern: string, flags = ''): RegExp => new RegExp(pattern, `y${flags}`);

export const SPACE_ON_LINE = sticky(`${SPACE}*(?:${ENCLOSED_COMMENT}${SPACE}*|${LINE_COMMENT})*`);
export const SPACE_ACROSS_LINES = sticky(`(?:${SPACE}+|\\n|${ENCLOSED_COMMENT}|${LINE_COMMENT})*`);
export const ONE_SPACE = sticky(SPACE);
export const WORD = /\w*/y;
export const TEXT = /[^"'`\\$\n]*/y;
