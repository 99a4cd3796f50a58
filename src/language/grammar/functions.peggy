// Functions, lambdas, hooks and the declarations that only illustrate.

// FUNCTION double(n): RETURN n * 2
Function
  = Async? ("FUNCTION"i / "DEF"i / "HELPER" / "PROCEDURE") W _ name:Identifier ("<" Type|1.., "," _| ">")? _ params:Parameters Returns? body:(_ "=>" @LambdaBody
    / Body)?
    { return s.definition(at(), name, params, body) }

// double(n) => n * 2
Definition
  = name:Identifier params:Parameters body:(
      Returns? _ ":" !{ return e.takesBlock(name) } @Indented End
      / _ ("=>" / "=" !"=") @LambdaBody
      / _ "->" _ Type { return null }
    ) { return s.definition(at(), name, params, body) }

// FUNCTION double(n) -> Int: RETURN n * 2
Returns = _ ("->" / "RETURNS" W) _ Async? Type / _ ":" _ &([A-Z] [a-z]) Type &(_ [:{\n] / _ !.)

// AFTER EACH TEST: client.close()
Hook = when:$("BEFORE"i / "AFTER"i) _ scope:(@$("ALL"i / "EACH"i) _ ("TEST"i "S"i?)? / "TEST"i) &(_ ":")
    body:Body
  { return s.hook(at(), when, scope, body) }

// interface Clock: ⏎   now() -> Int
Declaration
  = keyword:$("interface"i / "class"i / "struct"i / "enum"i) W _ name:TypeName (_ "extends"i W _ Type)? _ ":"?
    members:(&{ return layout.indentsBelowStatement(offset()) } __ @$[^\n]+)+
    { return s.declaration(at(), keyword, name, members) }

// RETURN client, channel
ReturnSeveral = "RETURN"i W _ &{ return sees(ahead.SEVERAL) } items:Arithmetic|2.., _ "," _| &(_ "\n" / _ !.)
  { return { kind: 'return', at: at(), value: e.list(at(), items, null) } }

// (a, b) => a + b
Lambda
  = Async? "FUNCTION"i _ params:Parameters body:(_ Arrow @LambdaBody / body:Body End
    { return s.returning(body) })
    { return { kind: 'lambda', at: at(), params, body } }
  / Async? params:(Parameters / one:BareParameter { return [one] }) _ Async? Arrow body:LambdaBody
    { return { kind: 'lambda', at: at(), params, body } }

// a => { f(a) }
LambdaBody
  = _ !MapStart body:Braces { return s.returning(body) }
  / body:(&{ return layout.indentsBelowLine(offset()) } __ @Statements / Comments / __ @Inline)
    { return s.returning(body, true) }

// a => {name: a}
MapStart = "{" __ ("..." / (String / Identifier) _ [:,])

// a -> a + 1
Arrow = "=>" / "->"

// ASYNC () => AWAIT f()
Async = "ASYNC"i W _

// (a, b) => a
Parameters = "(" __ @Parameter|.., __ "," __| (__ ",")? __ ")"

// a => a
BareParameter = name:Identifier { return { name, at: at() } }

// (count: Int = 1, loud: false) => count
Parameter = &{ return sees(ahead.NAMES_IN_BRACES) } pattern:Map
    { return { name: `the argument at ${offset()}`, at: at(), pattern: s.pattern(pattern) } }
  / rest:"..."? parameter:BareParameter "[]"? "?"? fallback:(
    _ ":" _ @(&{ return sees(ahead.DEFAULT) } @Expression / !(Type _ "|" / Quoted _ "|") @Constant)
    / (_ ":" _ Type)? @(_ "=" _ @Expression)?
  ) { return { ...parameter, ...(fallback && { default: fallback }), ...(rest && { rest: true }) } }

// (rows: List<String>?) => rows
Type "a type" = (FunctionType / Shape / TypeName ("." Word)* ("<" Type|1.., "," _| ">")? / Quoted) "[]"* "?"?
  (_ "|" _ Type)?

// (veto: (guest: String) => Boolean) => veto
FunctionType = (Async? "Function" _ / Async)? "(" __ Field|.., __ "," __| __ ")" (_ Arrow _ Async? Type)?

// (seat: {row: Int, tags: [String]}) => seat
Shape = "{" __ Field|.., Comma| Last "}" / "[" _ Field|1.., _ "," _| _ "]"

// (veto: (guest?: String) => void) => veto
Field = (Word "?"? _ ":" _)? Type
