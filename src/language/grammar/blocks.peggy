// Blocks, and how indentation opens and closes them. ../layout.ts keeps track of it.

// a = 1 ⏎ ASSERT a == 1
Block = __ body:Statements? __ { return body ?? [] }

// "/quay/" + name
Cell = __ value:Expression __ { return [value] }

// open() ⏎ close()
Statements = Open @(Lines / Close Never) Close

// a = 1; b = 2
Lines = head:Line tail:(NextLine @Line)* (_ ";")? { return [head, ...tail].flat() }

// a = 1 ⏎ b = 2
NextLine = (_ ";")? &{ return layout.staysInBlock(offset()) } __ / _ ";" _

// IF a: ⏎   f()
Open = &{ return layout.open(offset()) }

// IF a: ⏎   f() ⏎ g()
Close = &{ return layout.close(offset()) }

// IF a THEN f()
Body = _ @Braces / (_ ":" / _ ("THEN"i / "DO"i) W (_ ":")?)? @(Indented / Comments / _ @Inline)

// IF a: ⏎   # nothing to do
Comments = &{ return layout.onlyCommentsBelow(offset()) } { return [] }

// IF a: ⏎   f()
Indented = &{ return layout.indentsBelowStatement(offset()) } __ @Statements

// IF a { f() }
Braces = "{" __ body:Statements? __ "}" { return body ?? [] }

// IF a: f()
Inline = first:Simple { return [first].flat() }

// IF a: f() ⏎ ELSE: g()
Clause = &{ return layout.staysAtStatement(offset()) } __ / _

// IF a: ⏎   f() ⏎ END
End = (Clause &EndWord EndWord)?

// IF a: ⏎   f() ⏎ END IF
EndWord = "END"i (Join? ("IF"i / "FOR"i / "WHILE"i / "LOOP"i / "REPEAT"i / "TRY"i / "SWITCH"i / "MATCH"i
    / "FUNCTION"i / "EITHER"i / "UNLESS"i))? &(_ [\n,)] / _ !.)

// ASSERT a == 1
Line = &{ return layout.beginStatement(offset()) } @(
    &{ return sees(ahead.HEADER) } @Compound
    / &{ return sees(ahead.DEFINITION) } @Definition
    / &{ return sees(ahead.UNPACKING) } @Unpacking
    / Simple
  )

// WHILE a: ⏎   f() ⏎ END WHILE
Compound = @(If / Either / AssertEither / ForAwait / For / While / Repeat / Try / Switch / Function) End / DoWhile / Hook / Declaration / ReturnSeveral
