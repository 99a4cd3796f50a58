// Values that are written out.

// (1, 2)
Group = "(" __ items:Expression|1.., __ "," __| __ ")" { return e.group(at(), items) }

// [1, 2]
List = "[" __ items:Item|.., Comma| clauses:Clauses? Last "]" { return e.list(at(), items, clauses) }

// {name: "Ida", "rank": 1}
Map = "{" __ entries:Entry|.., Comma| clauses:Clauses? Last "}" { return e.map(at(), entries, clauses) }

// {"a", "b"}
Set = &{ return sees(ahead.SET) } "{" __ items:Expression|1.., Comma| Last "}" { return e.set(at(), items) }

// {name, ...rest}
Entry
  = key:Key _ ":" __ value:Expression { return { key, value } }
  / value:Name { return { key: e.literal(value.at, value.name), value } }
  / Spread

// {Content-Type: "text", [key]: 1}
Key = word:$(Word ("-" Word)*) !"." { return e.literal(at(), word) } / &["'`] @String / Number
    / &"[" "[" @Expression "]" / &([A-Z] Word? ".") @Postfix

// null
Constant "a value"
  = word:Word &{ return e.isConstant(word) } { return e.constant(at(), word) }
  / Number
  / "-" value:Number { return o.unary(at(), '-', value) }
  / String

// 1_000
Number "a value" = digits:$("0x"i [0-9a-f]i+ / "0b" [01]+ / [0-9] [0-9_]* ("." [0-9]+)? ("e"i [-+]? [0-9]+)?)
    ms:(![,)\n] Space? @Unit / "m" W { return 60000 })? W
  { return e.number(at(), digits, ms) }

// 2 minutes
Unit "a unit"
  = ("ms" / "millisecond" "s"?) W { return 1 } / ("sec" "ond"? "s"? / "s") W { return 1000 }
  / "min" "ute"? "s"? W { return 60000 } / ("hour" "s"? / "h") W { return 3600000 } / "day" "s"? W
    { return 86400000 }

// "round ${n}"
String
  = &'"""' '"""' "\n"? parts:(Text / $(['`\n] / '"' !'""') / Special)* '"""' { return e.template(at(), parts) }
  / '"' parts:(Text / $['`] / Special)* '"' { return e.template(at(), parts) }
  / "'" parts:(Text / $["`] / Special)* "'" { return e.template(at(), parts) }
  / "`" parts:(Text / $['"\n] / Special)* "`" { return e.template(at(), parts) }

// r"\d+"
RawString = "r" text:(Quoted / "'" @$[^'\n]* "'") { return e.literal(at(), text) }

// "plain"
Text = $([^"'`\\$\n] &{ return skip(chars.TEXT) })

// "${n}"
Special = &"${" "${" _ @Expression _ "}" / Escape

// "a\n"
Escape "text" = "$" !"{" { return '$' } / "\\" code:$("u" [0-9a-f]i|4| / "u{" [0-9a-f]i|1..5| "}"
    / "x" [0-9a-f]i|2| / [^\n]) { return e.unescape(code) }

// r"a"
Quoted = '"' @$[^"\n]* '"'

// /^a+$/i
Regex "a value" = "/" pattern:$([^/\\\n[]+ / "\\" [^\n] / "[" ([^\]\\\n] / "\\" [^\n])* "]")+ "/" flags:$[a-z]*
  { return e.regex(at(), pattern, flags) }
