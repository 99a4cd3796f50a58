// Statements of one line: assignments, calls, checks, and what may trail them.

// AWAIT f() WITH timeout: 2s FAILS WITH e IF ready
Simple
  = statement:(&{ return sees(ahead.COMMAND) } @Command / Effect)
    settings:(More Gap @Option / @CommaOption)* failure:(More Gap @Failure)? later:(More Gap @Option)*
    guard:(More _ &"IF"i "IF"i W _ @Logical)?
    { return check.finish(at(), statement, [...settings, ...later], failure, guard) }

// total += 1
Effect = target:Expression change:(_ &[-+*/%|&:=?] @Change)? { return s.effect(at(), target, change) }

// total = 1
Change
  = op:AssignOperator __ value:(&{ return sees(ahead.CONVERSION) } @Conversion / Expression)
    { return { op, value } }
  / op:("++" / "--") { return { op: op[0], value: e.literal(at(), 1) } }
  / "??=" __ value:Expression { return { op: '??', value } }
  / ":" body:Indented { return { body } }
  / ":" _ &[A-Z] Type _ "=" __ value:Expression { return { value } }

// shown = Message from wire per TM2
Conversion = type:Name _ "from" _ value:Postfix (_ "per" W _ Word)?
  { return e.call(at(), { kind: 'member', at: type.at, object: type, name: 'from' }, [{ value }]) }

// total := 1
AssignOperator "\"=\"" = @$[-+*/%|&]? ":"? "=" ![=>]

// client, channel = open()
Several = items:Name|2.., _ "," _| { return { kind: 'list', at: at(), items } }

// a, b = 1, 2
Unpacking = target:Several _ "=" !"=" __ values:Expression|1.., _ "," _|
  { return s.unpack(at(), target, values) }

// ASSERT a == 1, "why"
Command
  = ("EXPECT" Join ("THROW" / "ERROR") / "ASSERT" Join &"THROWS" "THROW") "S"? W ":"? (_ ("creating" / "calling"
    / "from") W)?
    body:(Indented / _ @Inline) { return check.fails(at(), body, {}) }
  / "ASSERT" Join "NO" Join "THROW" W _ value:Expression { return check.succeeds(at(), s.effect(at(), value)) }
  / (("AWAIT" / "WAIT" / "POLL") Join ("UNTIL"i / "FOR"i / "CONDITION") / "ASSERT" Join "EVENTUALLY") W
    !{ return sees(ahead.POLL_CALL) } _ condition:Expression { return check.awaitUntil(at(), condition) }
  / ("ASSERT"i / "EXPECT") W ":"? _ condition:Expression message:(_ "," _ @String)?
    { return check.assert(at(), condition, message) }
  / "AWAIT_STATE" W _ condition:Expression { return check.awaitState(at(), condition) }
  / "RETURN"i W value:(_ !("IF"i W) @Expression)? { return e.node('return', at(), { value }) }
  / ("THROW"i / "RAISE"i) W _ value:Expression { return { kind: 'throw', at: at(), value } }
  / kind:$("BREAK"i / "CONTINUE"i / "PASS"i) W !(_ [=.([]) { return { kind: kind.toLowerCase(), at: at() } }
  / "late" Space+ target:Name !(_ "=") { return s.effect(at(), target, { value: e.literal(at(), null) }) }
  / "CLEAR" W _ !"(" target:Postfix { return s.effect(at(), target, { value: e.literal(at(), null) }) }
  / "SET" Space+ target:Postfix _ &"TO" "TO" W _ value:Expression { return s.effect(at(), target, { value }) }
  / ("APPEND" / "ADD") Space+ value:Expression _ "TO" W _ list:Postfix { return s.method(at(), list, 'append', value) }
  / ("REMOVE" / "DELETE") Space+ value:Postfix _ "FROM" W _ list:Postfix { return s.method(at(), list, 'remove', value) }
  / ("REMOVE" / "DELETE") Space+ &(Word [.[]) place:Postfix !(Gap ("WITH" W / "+")) { return s.remove(at(), place) }
  / word:("INCREMENT" / "DECREMENT") Space+ target:Postfix
    { return s.effect(at(), target, { op: word === 'INCREMENT' ? '+' : '-', value: e.literal(at(), 1) }) }
  / ("SET" / "late" / "final" / "LET"i / "VAR"i / "CONST"i) Space+ &[a-zA-Z_{[] @Effect
  / &(("WAIT" / "SLEEP" / "LOG" / "PRINT" / "FAIL" / "ADVANCE_TIME" / "CLOSE_CLIENT") W !(_ [(=]))
    callee:Name value:(_ @Expression)? { return s.effect(at(), e.call(at(), callee, value ? [{ value }] : [])) }

// AWAIT f() WITHIN 2s
Option
  = &"WITH"i "WITH"i W _ name:$("timeout"i / "interval"i / "condition"i) W _ ":"? __ value:Expression
    { return { name: name.toLowerCase(), value } }
  / &"WITHIN"i "WITHIN"i W _ value:Expression { return { name: 'timeout', value } }

// AWAIT_STATE c.state == open, timeout: 2s
CommaOption = &(&{ return layout.isOutsideExpressions() } ",") "," _ name:("timeout" / "interval") ":" _
    value:Expression
  { return { name, value } }
