// The UTS pseudocode language. ast.ts says what each form means.
// "WORD"i ignores letter case. `_` is space on one line, `__` may cross lines, and `Gap` crosses
// only to a line that continues this one: a deeper line, or one that opens with AND, OR or a dot.
{{
import * as e from './expressions.js';
import * as ahead from './lookaheads.js';
import * as o from './operators.js';
import * as chars from './character-runs.js';
import * as s from './statements.js';
}}
{
let layout;
const at = () => layout.span(peg$savedPos, peg$currPos);
const sees = (pattern) => layout.sees(pattern, peg$currPos);
// Consumes a run of characters in one step, where Peggy would make a call and an array entry of each.
const skip = (run) => ((peg$currPos = layout.endOf(run, peg$currPos)), true);

// Peggy builds every rule anew for each parse, which costs more than parsing a block does. So
// parse.ts parses once, to get this function, which restarts the same rules on a new text.
function restart(text, nextLayout, rule, explain) {
  [input, layout, peg$currPos, peg$maxFailPos, peg$maxFailExpected] = [text, nextLayout, 0, 0, []];
  peg$silentFails = explain ? 0 : 1;
  const tree = rule === 'block' ? peg$parseBlock() : peg$parseCell();
  if (tree !== peg$FAILED && peg$currPos === text.length) return { tree };
  const isLeftOver = tree !== peg$FAILED && peg$currPos > peg$maxFailPos;
  return isLeftOver ? { offset: peg$currPos, expected: [] } : { offset: peg$maxFailPos, expected: peg$maxFailExpected };
}
}

Start = !. { return restart } / Block / Cell

Block = __ body:Statements? __ { return body ?? [] }
Cell  = __ value:Expression __ { return [value] }

// ---- Blocks

Statements = Open @(Lines / Close Never) Close
Lines      = head:Line tail:(NextLine @Line)* (_ ";")? { return [head, ...tail].flat() }
NextLine   = (_ ";")? &{ return layout.staysInBlock(offset()) } __ / _ ";" _
Open       = &{ return layout.open(offset()) }
Close      = &{ return layout.close(offset()) }

// A block is indented, in braces, or one statement on the line of its header. END is optional.
Body     = _ @Braces / (_ ":" / _ ("THEN"i / "DO"i) W (_ ":")?)? @(Indented / Comments / _ @Inline)
Comments = &{ return layout.onlyCommentsBelow(offset()) } { return [] }
Indented = &{ return layout.indentsBelowStatement(offset()) } __ @Statements
Braces   = "{" __ body:Statements? __ "}" { return body ?? [] }
Inline   = first:Simple { return [first].flat() }
Clause   = &{ return layout.staysAtStatement(offset()) } __ / _
End      = (Clause &EndWord EndWord)?
EndWord  = "END"i (Join? ("IF"i / "FOR"i / "WHILE"i / "LOOP"i / "REPEAT"i / "TRY"i / "SWITCH"i
    / "FUNCTION"i))? &(_ [\n,)] / _ !.)

// ---- Statements

Line = &{ return layout.beginStatement(offset()) } @(
    &{ return sees(ahead.HEADER) } @Compound
    / &{ return sees(ahead.DEFINITION) } @Definition
    / &{ return sees(ahead.UNPACKING) } @Unpacking
    / Simple
  )

Compound = @(If / For / While / Repeat / Try / Switch / Function) End / DoWhile / Hook / Declaration / ReturnSeveral

If = "IF"i W _ @Branch
Branch = condition:Expression body:Body otherwise:(Clause @Else)?
  { return e.node('if', at(), { condition, body, otherwise }) }
Else = ("ELSE"i _ "IF"i / "ELIF"i) W _ next:Branch { return [next] } / "ELSE"i W @Body

For
  = "FOR"i (Join? ("EACH"i / "ALL") W)? W _ target:Patterns _ source:ForSource
    condition:(_ &"WHERE" "WHERE" W _ @Logical)? body:Body
    { return { kind: 'for', at: at(), target, source, body: s.guarded(condition, body) } }
ForSource
  = ("IN"i / "OF"i) W _ @Expression
  / "created" _ "by" (_ Word)+ _ "(" _ names:Name|1.., _ [/,] _| _ ")" { return e.thoseDefined(at(), names) }
  / ("FROM"i W / "=") _ from:Arithmetic _ "TO"i W _ to:Arithmetic
    { return { kind: 'range', at: at(), from, to } }

While = condition:(("LOOP" W _)? @GoesOn / "LOOP" &(_ ":") { return e.literal(at(), true) }) body:Body
  { return { kind: 'while', at: at(), condition, body } }
DoWhile = ("DO" / "REPEAT") _ ":" body:Indented Clause condition:GoesOn
  { return { kind: 'while', at: at(), condition, body, bodyFirst: true } }
GoesOn = "WHILE"i W _ @Expression / "UNTIL" W _ stop:Expression { return o.not(stop, stop.at) }
Repeat = ("LOOP"i / "REPEAT"i) W _ ("up"i _ "to"i W _)? count:Arithmetic _ "times"i W body:Body
  { return { kind: 'repeat', at: at(), count, body } }

Switch = "SWITCH" W _ subject:Expression _ ":" cases:(Deeper @Case)+ otherwise:(Deeper "DEFAULT" W @CaseBody)?
  { return s.choose(at(), subject, cases, otherwise) }
Case = "CASE" W _ values:Arithmetic|1.., _ "," _| body:CaseBody { return { values, body } }
CaseBody = &{ return layout.beginCase(offset()) } body:Body? &{ return layout.endCase() && body } { return body }
Deeper = &{ return layout.indentsBelowStatement(offset()) } __

Try = "TRY"i W body:Body catches:(Clause @Catch)* last:(Clause "FINALLY"i W @Body)?
  { return e.node('try', at(), { body, catches: catches.length ? catches : null, finally: last }) }
Catch = ("CATCH"i / "EXCEPT"i) W _ caught:("(" _ @Caught _ ")" / Caught)? body:Body
    { return { ...caught, body } }
Caught = type:TypeName _ ("AS"i W _)? variable:Identifier { return { type, variable } }
  / name:TypeName { return s.typeOrVariable(name) }

Function
  = Async? ("FUNCTION"i / "DEF"i) W _ name:Identifier _ params:Parameters Returns? body:(_ "=>" @LambdaBody
    / Body)?
    { return s.definition(at(), name, params, body) }
// Without FUNCTION, a header in capitals is a call with a block: `SCHEDULE_AFTER(1s):`.
Definition
  = name:Identifier params:Parameters body:(
      Returns? _ ":" !{ return e.takesBlock(name) } @Indented End
      / _ ("=>" / "=" !"=") @LambdaBody
      / _ "->" _ Type { return null }
    ) { return s.definition(at(), name, params, body) }
Returns = _ "->" _ Type / _ ":" _ &([A-Z] [a-z]) Type &(_ [:{\n] / _ !.)

Hook = when:$("BEFORE"i / "AFTER"i) _ scope:(@$("ALL"i / "EACH"i) _ ("TEST"i "S"i?)? / "TEST"i) &(_ ":")
    body:Body
  { return s.hook(at(), when, scope, body) }

Declaration
  = keyword:$("interface"i / "class"i / "struct"i / "enum"i) W _ name:TypeName (_ "extends"i W _ Type)? _ ":"?
    members:(&{ return layout.indentsBelowStatement(offset()) } __ @$[^\n]+)+
    { return s.declaration(at(), keyword, name, members) }

ReturnSeveral = "RETURN"i W _ value:Several &(_ "\n" / _ !.)
  { return { kind: 'return', at: at(), value } }
Several = items:Name|2.., _ "," _| { return { kind: 'list', at: at(), items } }
Unpacking = target:Several _ "=" !"=" __ values:Expression|1.., _ "," _|
  { return s.unpack(at(), target, values) }

Simple
  = statement:(&{ return sees(ahead.COMMAND) } @Command / Effect)
    settings:(More Gap @Option / @CommaOption)* failure:(More Gap @Failure)? later:(More Gap @Option)*
    guard:(More _ &"IF"i "IF"i W _ @Logical)?
    { return s.finish(at(), statement, [...settings, ...later], failure, guard) }

Effect = target:Expression change:(_ &[-+*/%|&:=] @Change)? { return s.effect(at(), target, change) }
Change
  = op:AssignOperator __ value:(&{ return sees(ahead.CONVERSION) } @Conversion / Expression)
    { return { op, value } }
  / op:("++" / "--") { return { op: op[0], value: e.literal(at(), 1) } }
  / ":" body:Indented { return { body } }
  / ":" _ &[A-Z] Type _ "=" __ value:Expression { return { value } }
// `Type from value per CLAUSE` is `Type.from(value)`.
Conversion = type:Name _ "from" _ value:Postfix (_ "per" W _ Word)?
  { return e.call(at(), { kind: 'member', at: type.at, object: type, name: 'from' }, [{ value }]) }
AssignOperator "\"=\"" = @$[-+*/%|&]? ":"? "=" ![=>]

Command
  = ("EXPECT" Join ("THROW" / "ERROR") / "ASSERT" Join &"THROWS" "THROW") "S"? W ":"? (_ ("creating" / "calling"
    / "from") W)?
    body:(Indented / _ @Inline) { return s.fails(at(), body, {}) }
  / "ASSERT" Join "NO" Join "THROW" W _ value:Expression { return s.succeeds(at(), s.effect(at(), value)) }
  / (("AWAIT" / "WAIT" / "POLL") Join ("UNTIL"i / "FOR"i / "CONDITION") / "ASSERT" Join "EVENTUALLY") W
    !{ return sees(ahead.POLL_CALL) } _ condition:Expression { return s.awaitUntil(at(), condition) }
  / ("ASSERT"i / "EXPECT") W ":"? _ condition:Expression message:(_ "," _ @String)?
    { return s.assert(at(), condition, message) }
  / "AWAIT_STATE" W _ condition:Expression { return s.awaitState(at(), condition) }
  / "RETURN"i W value:(_ !("IF"i W) @Expression)? { return e.node('return', at(), { value }) }
  / ("THROW"i / "RAISE"i) W _ value:Expression { return { kind: 'throw', at: at(), value } }
  / kind:$("BREAK"i / "CONTINUE"i / "PASS"i) W !(_ [=.([]) { return { kind: kind.toLowerCase(), at: at() } }
  / "late" Space+ target:Name !(_ "=") { return s.effect(at(), target, { value: e.literal(at(), null) }) }
  / "CLEAR" W _ !"(" target:Postfix { return s.effect(at(), target, { value: e.literal(at(), null) }) }
  / "SET" Space+ target:Postfix _ &"TO" "TO" W _ value:Expression { return s.effect(at(), target, { value }) }
  / "APPEND" Space+ value:Expression _ "TO" W _ list:Postfix { return s.append(at(), list, value) }
  / ("SET" / "late" / "final" / "LET"i / "VAR"i / "CONST"i) Space+ &[a-zA-Z_{[] @Effect
  / &(("WAIT" / "SLEEP" / "LOG" / "PRINT" / "FAIL" / "ADVANCE_TIME" / "CLOSE_CLIENT") W !(_ [(=]))
    callee:Name value:(_ @Expression)? { return s.effect(at(), e.call(at(), callee, value ? [{ value }] : [])) }

Option
  = &"WITH"i "WITH"i W _ name:$("timeout"i / "interval"i / "condition"i) W _ ":"? __ value:Expression
    { return { name: name.toLowerCase(), value } }
  / &"WITHIN"i "WITHIN"i W _ value:Expression { return { name: 'timeout', value } }
CommaOption = &(&{ return layout.isOutsideExpressions() } ",") "," _ name:("timeout" / "interval") ":" _
    value:Expression
  { return { name, value } }

Failure
  = &Success Success { return { succeeds: true } }
  / &FailureWord FailureWord _ @(
      ("error" Space+ &[a-z] !"with"i)? &(&[a-z] Word _ [.:=0-9]) checks:ErrorChecks { return { checks } }
      / error:Expected? checks:(Gap ("WITH"i / "WHERE") W !(_ "timeout") ":"? @ErrorChecks)?
    { return { ...error, checks } }
    )
Success = ("SUCCEEDS" / "DOES"i Join "NOT"i Join ("THROW"i / "RAISE"i / "FAIL"i)) W
FailureWord = ("FAILS"i (_ "WITH"i)? / "THROWS"i / "RAISES"i) W
Expected
  = message:String { return { message } }
  / type:$([A-Z] Word) fields:Arguments { return { type, fields } }
  / Caught
ErrorChecks = (&{ return layout.indentsBelowStatement(offset()) } __ @ErrorCheck ","?)+
    / _ @ErrorCheck|1.., _ "," _|
ErrorCheck
  = left:Name _ (":" / &[0-9"]) _ right:Arithmetic { return o.binary('==', left, right) }
  / Logical

Patterns = items:Postfix|1.., _ "," _|
    { return s.pattern(items.length > 1 ? { kind: 'list', at: at(), items } : items[0]) }

// ---- Expressions, from the loosest to the tightest

Expression
  = &{ return layout.isWholeExpression(ahead.ATOM, offset()) } @Primary
  / Nest @(&{ return sees(ahead.LAMBDA) } @Lambda / &"IF" @IfThen / Conditional / Unnest Never) Unnest
Nest   = &{ return layout.nest(offset()) }
Unnest = &{ return layout.unnest() }

Lambda
  = Async? "FUNCTION"i _ params:Parameters body:(_ Arrow @LambdaBody / body:Body End
    { return s.returning(body) })
    { return { kind: 'lambda', at: at(), params, body } }
  / Async? params:(Parameters / one:BareParameter { return [one] }) _ Async? Arrow body:LambdaBody
    { return { kind: 'lambda', at: at(), params, body } }
LambdaBody
  = _ !MapStart body:Braces { return s.returning(body) }
  / body:(&{ return layout.indentsBelowLine(offset()) } __ @Statements / Comments / __ @Inline)
    { return s.returning(body, true) }
MapStart = "{" __ ("..." / (String / Identifier) _ [:,])
Arrow = "=>" / "->"
Async = "ASYNC"i W _

Parameters = "(" __ @Parameter|.., __ "," __| (__ ",")? __ ")"
BareParameter = name:Identifier { return { name, at: at() } }
Parameter = parameter:BareParameter "[]"? "?"? fallback:(_ ":" _ @Constant
    / (_ ":" _ Type)? @(_ "=" _ @Expression)?)
  { return fallback ? { ...parameter, default: fallback } : parameter }

IfThen = "IF" W _ condition:Logical Gap "THEN" W __ ifTrue:Logical Gap "ELSE" W __ ifFalse:Expression
  { return { kind: 'conditional', at: at(), condition, ifTrue, ifFalse } }
Conditional = value:Logical choice:(More Gap @Choice)?
    { return choice ? { kind: 'conditional', at: at(), ...choice(value) } : value }
Choice
  = &"?" "?" __ ifTrue:Expression __ ":" __ ifFalse:Expression
    { return (condition) => ({ condition, ifTrue, ifFalse }) }
  / &[iI] "IF"i W _ condition:Logical Gap "ELSE"i W __ ifFalse:Expression
    { return (ifTrue) => ({ condition, ifTrue, ifFalse }) }

Logical = head:Negation tail:(More Gap &[aAoO&|?] @LogicalOperator __ @Negation)*
    { return tail.length ? o.logical(head, tail) : head }
LogicalOperator "an operator" = ("AND" / "and") W { return 'and' } / ("OR" / "or") W { return 'or' }
  / "&&" { return 'and' } / "||" { return 'or' } / "??"

Negation
  = &[nN] "NOT"i W _ operand:Negation { return o.not(operand, at()) }
  / &{ return sees(ahead.QUERY) } @Query
  / left:Arithmetic test:(More Gap &{ return sees(ahead.COMPARISON) } @Comparison)?
    { return test ? test(left, at()) : left }

Query
  = op:QueryWord variable:(@Identifier _ "IN"i W _)? source:Arithmetic
    (_ ":" / Gap ("WHERE"i / "SATISFIES"i / "SATISFY"i / "HAVE") W ":"?) __ condition:Logical
    { return e.query(at(), op, variable, source, condition) }
  / op:QueryWord condition:Logical _ "FOR"i W _ variable:Identifier _ "IN"i W _ source:Arithmetic
    { return e.query(at(), op, variable, source, condition) }
  / "ALL"i Space+ items:Postfix _ "ARE"i W _ test:(AllEqual / "unique"i W { return o.quality('unique') })
    { return test(items, at()) }
AllEqual = ("equal"i / "the"i _ "same"i) W { return o.allEqual }
QueryWord = ("FOR" Space+)? word:Word Space+ { return e.queryOperator(word) }

// Each of these gives a function that takes the left operand.
Comparison
  = first:Ordering __ middle:Arithmetic next:(_ @Ordering __ @Arithmetic)?
    { return o.ordering(first, middle, next) }
  / op:$([=!] "=" "="?) __ right:Arithmetic ignoreCase:IgnoreCase?
    { return o.comparison(op, right, ignoreCase) }
  / ("IS"i / "ARE"i) Join negated:("NOT"i Join)? test:Quality { return negated ? o.negated(test) : test }
  / ("DOES"i Join)? "NOT"i Join test:Relation { return o.negated(test) }
  / Relation
Ordering = $([<>] "="?) / "≤" { return '<=' } / "≥" { return '>=' }

Relation
  = "CONTAIN"i "S"i? W _ variable:Identifier Gap "WHERE"i W __ condition:Logical
    { return (source, at) => e.query(at, 'any', variable, source, condition) }
  / "CONTAIN"i "S"i? Join op:$("ALL" / "ANY") (Join "OF")? W _ items:Arithmetic
    { return o.containsEach(op.toLowerCase(), items) }
  / op:RelationWord W __ right:Arithmetic ignoreCase:IgnoreCase? { return o.comparison(op, right, ignoreCase) }
  / ("HAS"i / "HAVE"i) W _ negated:("NO"i Space+)? test:Possession { return negated ? o.negated(test) : test }
  / "EXIST" "S"? W { return o.quality('present') }
  / "WITHIN" W _ margin:Arithmetic _ "OF" W _ middle:Arithmetic { return o.near(middle, margin) }
  / "BETWEEN"i W _ low:Arithmetic _ "AND"i W _ high:Arithmetic { return o.between(low, high) }
  / "instanceof"i W _ @Types
Possession
  = "length"i W _ length:Arithmetic { return o.hasLength(length) }
  / length:Number _ ("items"i / "elements"i / "entries"i) W { return o.hasLength(length) }
  / "FLAG" W _ flag:Postfix { return o.hasFlag(flag) }
  / "key"i Space+ !Reserved key:Postfix { return o.comparison('contains', key) }
  / (("property"i / "field"i / "attribute"i / "method"i) Space+ !Reserved &[a-zA-Z"'])?
    name:(String / word:Identifier { return e.literal(at(), word) }) { return o.comparison('has', name) }
RelationWord
  = "CONTAIN"i "S"i? Join "IN"i Join "ORDER"i                    { return 'containsInOrder' }
  / ("CONTAIN"i / "INCLUDE"i) "S"i? (Join ("KEY" W / "key" &(_ ["'])))? { return 'contains' }
  / "START"i "S"i? Join? "WITH"i                                  { return 'startsWith' }
  / "END"i "S"i? Join? "WITH"i                                    { return 'endsWith' }
  / "MATCH"i "ES"i? (_ ("pattern"i / "regex"i) &(_ ["'/]))?       { return 'matches' }
  / ("DEEP"i Join)? "EQUAL"i "S"i? (_ "TO"i W)?                   { return '==' }
  / ("IN"i / "ONE"i Join "OF"i) W                                 { return 'in' }
  / ("THE"i _)? "SAME"i (_ ("INSTANCE"i / "OBJECT"i))? Join "AS"i { return 'same' }
  / "GREATER"i Join "THAN"i equal:OrEqual?                        { return equal ? '>=' : '>' }
  / "LESS"i Join "THAN"i equal:OrEqual?                           { return equal ? '<=' : '<' }
OrEqual = Join "OR"i Join "EQUAL"i Join "TO"i
IgnoreCase = _ &("(" ("case"i ("-" / _) "insensitive"i / "ignoring"i _ "case"i) ")") "(" [^)]+ ")"
  / _ &"IGNORING" "IGNORING" _ "CASE" W

Quality
  = &{ return sees(ahead.RELATION) } @Relation
  / "all"i Space+ @AllEqual
  / ("A"i Space+)? "non"i "-"? "empty"i W types:(Space+ !Reserved @Types)? { return o.nonEmpty(types) }
  / ("all"i Space+)? word:$[a-zA-Z]+ W !"." &{ return o.isQuality(word) } { return o.quality(word) }
  / "valid"i _ encoding:$("base64"i "url"i?) W (_ "string"i W)? { return o.encoded(encoding) }
  / callee:(&"bytes" @Name) _ value:List { return o.comparison('==', e.call(at(), callee, [{ value }])) }
  / right:(Constant / &(Word ".") @Postfix / !"[]byte" @List) { return o.comparison('==', right) }
  / ("A"i "N"i? Space+ &[a-zA-Z] !Reserved)? ("INSTANCE"i Join? "OF"i W _)? @Types
Types = types:(TypeName / "[]byte" { return 'bytes' })|1.., "/"| of:("<" @TypeName ">" / _ &"OF" "OF" W _ @TypeName)?
  { return (value, at) => e.node('is', at, { value, types, of }) }

Arithmetic = head:Unary tail:(More Gap @Operator __ @Unary)* { return tail.length ? o.climb(head, tail) : head }
Operator "an operator"
  = &[-+*/%&|^<>.] @$("..<" / ".." !"." / "**" / "<<" / ">>" / [*/%^] !"=" / "+" ![+=] / "-" ![-=>] / "&" ![&=]
    / "|" ![|=])

Unary
  = &{ return sees(ahead.PREFIX) } @(
      op:$([-!~] / "typeof"i W !"(") _ operand:Unary { return o.unary(at(), op, operand) }
      / "AWAIT_ERROR" W _ value:Unary { return e.awaitError(at(), value) }
      / "AWAIT" Join "ALL" W _ value:Unary { return { kind: 'await', at: at(), value, all: true } }
      / "AWAIT"i W _ value:Unary { return { kind: 'await', at: at(), value } }
      / ("NEW"i / "LISTEN" / "START" / "ASYNC") Space+ &[a-zA-Z_] !Reserved @Postfix
    )
  / Postfix

Postfix = head:Primary tail:(&{ return sees(ahead.SUFFIX) } @Suffix)*
    { return tail.length ? e.postfix(head, tail) : head }
Suffix
  = &[(<] (&{ return sees(ahead.TYPE_ARGUMENTS) } "<" Type|1.., "," _| ">")? &"(" args:Arguments
    { return { kind: 'call', at: at(), args } }
  / &"[" "[" __ @Subscript
  / &(Gap [?!]? "." !".") Gap mark:[?!]? "." name:Word
    { return { kind: 'member', at: at(), name, ...(mark === '?' && { optional: true }) } }
  / &(Space Unit) Space ms:Unit { return { kind: 'unit', at: at(), ms } }
Subscript = from:Expression? to:(_ ":" _ value:Expression? { return { value } })? __ "]" &{ return from || to }
  { return to ? e.node('slice', at(), { from, to: to.value }) : { kind: 'index', at: at(), index: from } }

Arguments = "(" __ args:Argument|.., Comma| clauses:Clauses? Last ")"
  { return clauses ? [{ value: e.list(at(), args.map((arg) => arg.value), clauses) }] : args }
Argument = name:(&{ return sees(ahead.LABEL) } @Label __)? value:Item
    { return name ? { name, value } : { value } }
Label = @Word _ [:=]
Item = Expression / Spread
Spread = &"..." "..." value:Unary { return { kind: 'spread', at: at(), value } }
Clauses = &(__ "FOR"i W) @(__ "FOR"i W _ target:Patterns _ "IN"i W _ source:Logical condition:(__ ("IF"i
    / "WHERE"i) W _ @Logical)?
  { return condition ? { target, source, condition } : { target, source } })+
// At the end of a line the comma may be left out.
Comma = __ "," __ / _ &"\n" __
Last = __ ("," __)?

Primary
  = &{ return sees(ahead.NAME) } @Name
  / &["'`] @String / &"r" @RawString / &[GPD] @Http / Constant / Name / &"{" @(Set / Map) / &"[" @List / &"(" @Group / Regex

Group = "(" __ items:Expression|1.., __ "," __| __ ")" { return e.group(at(), items) }
List  = "[" __ items:Item|.., Comma| clauses:Clauses? Last "]" { return e.list(at(), items, clauses) }
Map   = "{" __ entries:Entry|.., Comma| clauses:Clauses? Last "}" { return e.map(at(), entries, clauses) }
Set   = &{ return sees(ahead.SET) } "{" __ items:Expression|1.., Comma| Last "}" { return e.set(at(), items) }
Entry
  = key:Key _ ":" __ value:Expression { return { key, value } }
  / value:Name { return { key: e.literal(value.at, value.name), value } }
  / Spread
Key = word:$(Word ("-" Word)*) !"." { return e.literal(at(), word) } / &["'`] @String / Number
    / &"[" "[" @Expression "]" / &([A-Z] Word? ".") @Postfix

Http = method:$("GET" / "POST" / "PUT" / "PATCH" / "DELETE") Space+ url:(&("http" "s"? "://" / "{") @Url
    / &["'] @Arithmetic)
  parts:(Gap "WITH" W _ @HttpPart)* { return e.http(at(), method, url, parts) }
Url = parts:(Hole / $[^ \t\u00a0\n{]+)+ { return e.template(at(), parts) }
HttpPart
  = "body" _ body:("from" W _ path:(@Quoted / $[^ \t\u00a0\n]+) { return { kind: 'fixture', at: at(), path } }
    / ":" __ @Expression) { return { body } }
  / !("timeout" W) name:$[a-zA-Z0-9-]+ ":" _ value:(&["'] @Expression / HeaderText) { return { name, value } }
HeaderText = parts:(Hole / &(Word "(") @Postfix / HeaderSpace / $(Word / [^ \t\u00a0\n{]))+
    { return e.template(at(), parts) }
HeaderSpace = Space+ !([\n#] / "//" / "WITH" W / !.) { return ' ' }
Hole = "$"? "{" _ @Expression _ "}"
Quoted = '"' @$[^"\n]* '"'

// ---- Words

Name = name:TypeName { return e.name(at(), name) }
TypeName "a name" = @word:$(Word ("::" Word)*) !{ return e.isReserved(word) }
Identifier "a name" = @word:Word !{ return e.isReserved(word) }
Reserved = word:Word &{ return e.isReserved(word) }
Word "a name" = $([a-zA-Z_] &{ return skip(chars.WORD) })
Type "a type" = (TypeName ("." Word)* ("<" Type|1.., "," _| ">")? / Quoted) "[]"* "?"? (_ "|" _ Type)?

Constant "a value"
  = word:Word &{ return e.isConstant(word) } { return e.constant(at(), word) }
  / Number
  / "-" value:Number { return o.unary(at(), '-', value) }
  / String

Number "a value" = digits:$("0x"i [0-9a-f]i+ / "0b" [01]+ / [0-9] [0-9_]* ("." [0-9]+)? ("e"i [-+]? [0-9]+)?)
    ms:(![,)\n] Space? @Unit / "m" W { return 60000 })? W
  { return e.number(at(), digits, ms) }
Unit "a unit"
  = ("ms" / "millisecond" "s"?) W { return 1 } / ("sec" "ond"? "s"? / "s") W { return 1000 }
  / "min" "ute"? "s"? W { return 60000 } / ("hour" "s"? / "h") W { return 3600000 } / "day" "s"? W
    { return 86400000 }

String
  = '"' parts:(Text / $['`] / Special)* '"' { return e.template(at(), parts) }
  / "'" parts:(Text / $["`] / Special)* "'" { return e.template(at(), parts) }
  / "`" parts:(Text / $['"\n] / Special)* "`" { return e.template(at(), parts) }
RawString = "r" text:(Quoted / "'" @$[^'\n]* "'") { return e.literal(at(), text) }
Text = $([^"'`\\$\n] &{ return skip(chars.TEXT) })
Special = &"${" "${" _ @Expression _ "}" / Escape
Escape "text" = "$" !"{" { return '$' } / "\\" code:$("u" [0-9a-f]i|4| / "u{" [0-9a-f]i|1..5| "}"
    / "x" [0-9a-f]i|2| / [^\n]) { return e.unescape(code) }
Regex "a value" = "/" pattern:$([^/\\\n[]+ / "\\" [^\n] / "[" ([^\]\\\n] / "\\" [^\n])* "]")+ "/" flags:$[a-z]*
  { return e.regex(at(), pattern, flags) }

Never = &{ return false } .
Join = "_" / Space+
W    = ![a-zA-Z0-9_]
More = !{ return layout.endsExpression(offset()) }
Gap  = _ (&{ return layout.continues(offset()) } __)?

// Comments count as space: `# …` and `// …` to the end of the line, and `/* … */`.
_  = &{ return skip(chars.SPACE_ON_LINE) }
__ = &{ return skip(chars.SPACE_ACROSS_LINES) }
Space = &{ return sees(chars.ONE_SPACE) } .
