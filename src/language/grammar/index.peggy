// The UTS pseudocode language. The files of this folder are compiled as one grammar, and ../ast.ts
// says what each form means. Above each rule stands code that uses it, with ⏎ for a line break.
//
// "WORD"i ignores letter case, and W is the end of a word. `_` is space on one line, `__` may cross
// lines, and Gap crosses only to a line that continues this one. `sees(ahead.X)` is a look ahead
// that spares the parser rules that cannot match: a new first word goes in ../lookaheads.ts too.
{{
import * as check from './assertions.js';
import * as chars from './character-runs.js';
import * as flow from './control-flow.js';
import * as e from './expressions.js';
import * as ahead from './lookaheads.js';
import * as o from './operators.js';
import * as s from './statements.js';
}}
{
let layout;
const at = () => layout.span(offset(), range().end);
const sees = (pattern) => layout.sees(pattern, offset());
}

// ASSERT a == 1
Start = !. { return restart } / Block / Cell
