// Checks that an operation fails, or does not.

// f() FAILS WITH error
Failure
  = &Success Success { return { succeeds: true } }
  / &FailureWord FailureWord _ @(
      ("error" Space+ &[a-z] !"with"i)? &(&[a-z] Word _ [.:=0-9]) checks:ErrorChecks { return { checks } }
      / error:Expected? checks:(Gap ("WITH"i / "WHERE") W !(_ "timeout") ":"? @ErrorChecks)?
    { return { ...error, checks } }
    )

// f() DOES NOT THROW
Success = ("SUCCEEDS" / "RESOLVES" / "COMPLETES" (Join "SUCCESSFULLY")? / "DOES"i Join "NOT"i Join ("THROW"i / "RAISE"i / "FAIL"i)) W

// f() THROWS
FailureWord = (("FAILS"i / "REJECTS") (_ "WITH"i / !(_ [WITH]|3..5| W)) / "THROWS"i / "RAISES"i) W

// f() THROWS AblyException(code: 40000)
Expected
  = message:String { return { message } }
  / type:$([A-Z] Word) fields:Arguments { return { type, fields } }
  / Caught

// f() FAILS WITH code == 40000, statusCode == 400
ErrorChecks = (&{ return layout.indentsBelowStatement(offset()) } __ @ErrorCheck ","?)+
    / _ @ErrorCheck|1.., _ "," _|

// f() THROWS AblyException WITH code: 40000
ErrorCheck
  = left:Name _ (":" / &[0-9"]) _ right:Arithmetic { return o.binary('==', left, right) }
  / Logical
