// Statements that choose, repeat or catch.

// IF a: f()
If = "IF"i W _ @Branch
  / "UNLESS" W _ stop:Expression body:Body { return e.node('if', at(), { condition: o.not(stop, stop.at), body }) }

// EITHER: ASSERT a == 1 ⏎ OR: ASSERT a == 2
Either = "EITHER" W Remark? first:Body rest:(Clause "OR" (Join "ELSE")? W Remark? @Body)*
  { return flow.either(at(), [first, ...rest]) }

// EITHER (at once): ASSERT a == 1 ⏎ OR: ASSERT a == 2
Remark = &(" (" [a-zA-Z0-9_ ,-]* "):") " (" [^)]* ")"

// ASSERT EITHER: ⏎   a == 1 ⏎ OR: ⏎   a == 2
AssertEither = "ASSERT" _ "EITHER" &":" first:Body rest:(Clause "OR" &":" @Body)+
  { return flow.either(at(), [first, ...rest].map(flow.asserting)) }

// IF a: f() ⏎ ELSE: g()
Branch = condition:Expression body:Body otherwise:(Clause @Else)?
  { return e.node('if', at(), { condition, body, otherwise }) }

// IF a: f() ⏎ ELSE IF b: g()
Else = ("ELSE"i _ "IF"i / "ELIF"i) W _ next:Branch { return [next] } / "ELSE"i W @Body

// FOR AWAIT change IN changes: f(change)
ForAwait = "FOR"i _ "AWAIT"i W _ target:Name _ ("IN"i / "OF"i) W _ source:Expression body:Body
  { return flow.forAwait(at(), target, source, body) }

// FOR EACH row IN rows WHERE row.open: f(row)
For
  = "FOR"i (Join? ("EACH"i / "ALL") W)? W _ target:Patterns _ source:ForSource
    condition:(_ &"WHERE" "WHERE" W _ @Logical)? body:Body
    { return flow.loop(at(), target, source, condition, body) }

// FOR i FROM 1 TO 3: f(i)
ForSource
  = ("IN"i / "OF"i) W _ @(&{ return sees(ahead.WHERE_ON_LINE) } @Logical &(_ "WHERE" W) / Expression)
  / "created" _ "by" (_ Word)+ _ "(" _ names:Name|1.., _ [/,] _| _ ")" { return e.thoseDefined(at(), names) }
  / ("FROM"i W / "=") _ from:Arithmetic _ "TO"i W _ to:Arithmetic step:(_ "STEP"i W _ @Number)?
    { return e.range(at(), from, to, step) }

// FOR key, value IN map: f(key)
Patterns = items:Postfix|1.., _ "," _|
    { return s.pattern(items.length > 1 ? { kind: 'list', at: at(), items } : items[0]) }

// WHILE n < 3: n += 1
While = condition:((("LOOP" / "REPEAT") W _)? @GoesOn / "LOOP" (_ "FOREVER"i)? &(_ ":") { return e.literal(at(), true) }) body:Body
  { return { kind: 'while', at: at(), condition, body } }

// DO: ⏎   n += 1 ⏎ UNTIL n == 3
DoWhile = ("DO" / "REPEAT") _ ":" body:Indented Clause condition:GoesOn
  { return { kind: 'while', at: at(), condition, body, bodyFirst: true } }

// UNTIL n == 3: n += 1
GoesOn = "WHILE"i W _ @Expression / "UNTIL" W _ stop:Expression { return o.not(stop, stop.at) }

// REPEAT 3 times: f()
Repeat = ("LOOP"i / "REPEAT"i) W _ ("up"i _ "to"i W _)? count:Arithmetic _ "times"i W
    condition:(_ ","? _ ("OR" W _)? @GoesOn)? body:Body
  { return { kind: 'repeat', at: at(), count, body: flow.stoppingUnless(condition, body) } }

// SWITCH kind: ⏎   CASE 1: f() ⏎   DEFAULT: g()
Switch = ("SWITCH" / "MATCH") W _ subject:Expression _ ":" cases:(Deeper @Case)+ otherwise:(Deeper "DEFAULT" W @CaseBody)?
  { return flow.choose(at(), subject, cases, otherwise) }

// SWITCH kind: ⏎   CASE 1, 2: f()
Case = "CASE" W _ values:Arithmetic|1.., _ "," _| body:CaseBody { return { values, body } }

// SWITCH kind: ⏎   CASE 1: ⏎     f()
CaseBody = &{ return layout.beginCase(offset()) } body:Body? &{ return layout.endCase() && body } { return body }

// SWITCH kind: ⏎   CASE 1: f()
Deeper = &{ return layout.indentsBelowStatement(offset()) } __

// TRY: f() ⏎ FINALLY: g()
Try = "TRY"i W body:Body catches:(Clause @Catch)* last:(Clause "FINALLY"i W @Body)?
  { return e.node('try', at(), { body, catches: catches.length ? catches : null, finally: last }) }

// TRY: f() ⏎ CATCH e: g(e)
Catch = ("CATCH"i / "EXCEPT"i) W _ caught:("(" _ @Caught _ ")" / Caught)? body:Body
    { return { ...caught, body } }

// TRY: f() ⏎ CATCH TimeoutError AS e: g(e)
Caught = type:TypeName _ ("AS"i W _)? variable:Identifier { return { type, variable } }
  / name:TypeName { return check.typeOrVariable(name) }
