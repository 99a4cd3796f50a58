// Expressions, from the loosest to the tightest. ../operators.ts has the precedence of operators.

// a.b + 1 == 2
Expression
  = &{ return layout.isWholeExpression(ahead.ATOM, offset()) } @Primary
  / Nest @(&{ return sees(ahead.LAMBDA) } @Lambda / &"IF" @IfThen / Conditional / Unnest Never) Unnest

// f(g(1))
Nest = &{ return layout.nest(offset()) }

// f(g(1), 2)
Unnest = &{ return layout.unnest() }

// x = IF a THEN 1 ELSE 2
IfThen = "IF" W _ condition:Logical Gap "THEN" W __ ifTrue:Logical Gap "ELSE" W __ ifFalse:Expression
  { return { kind: 'conditional', at: at(), condition, ifTrue, ifFalse } }

// a ? 1 : 2
Conditional = value:Filtered choice:(More Gap @Choice)?
    { return choice ? { kind: 'conditional', at: at(), ...choice(value) } : value }

// 1 IF a ELSE 2
Choice
  = &"?" "?" __ ifTrue:Expression __ ":" __ ifFalse:Expression
    { return (condition) => ({ condition, ifTrue, ifFalse }) }
  / &[iI] "IF"i W _ condition:Logical Gap "ELSE"i W __ ifFalse:Expression
    { return (ifTrue) => ({ condition, ifTrue, ifFalse }) }

// boats WHERE hull == "oak"
Filtered = source:Logical filter:(&{ return sees(ahead.WHERE) } Gap "WHERE"i W __ @Filter)?
  { return filter ? filter(source, at()) : source }

// boats WHERE hull == "tin" IS empty
Filter = condition:Logical test:(_ &"IS " @Comparison)?
  {
    return (source, at) => {
      const matches = e.filtered(at, source, condition);
      return test ? test(matches, at) : matches;
    };
  }

// a AND b OR c
Logical = head:Negation tail:(More Gap &[aAoOI&|?] @LogicalOperator __ @Negation)*
    { return tail.length ? o.logical(head, tail) : head }

// a ?? b
LogicalOperator "an operator" = ("AND" / "and") W { return 'and' } / ("OR" / "or") W { return 'or' }
  / "IMPLIES" W { return 'implies' } / "&&" { return 'and' } / "||" { return 'or' } / @"??" !"="

// NOT a == 1
Negation
  = &[nN] "NOT"i W _ operand:Negation { return o.not(operand, at()) }
  / &"EITHER" "EITHER" W ":"? __ @Negation
  / &{ return sees(ahead.QUERY) } @Query
  / left:Arithmetic test:(More Gap &{ return sees(ahead.COMPARISON) } @Comparison)?
    { return test ? test(left, at()) : left }

// ALL m IN moves: m.pips > 0
Query
  = op:QueryWord ("OF" W _)? variable:(@Identifier _ "IN"i W _)? source:Arithmetic
    (_ ":" / Gap ("WHERE"i / "SATISFIES"i / "SATISFY"i / "HAVE" / "SUCH" Join "THAT") W ":"?) __ condition:Logical
    { return e.query(at(), op, variable, source, condition) }
  / op:QueryWord condition:Logical _ "FOR"i W _ variable:Identifier _ "IN"i W _ source:Arithmetic
    { return e.query(at(), op, variable, source, condition) }
  / "THERE" Space+ @Query
  / "ALL"i Space+ items:Postfix _ "ARE"i W _ test:(AllEqual / "unique"i W { return o.quality('unique') })
    { return test(items, at()) }

// FOR ALL m IN moves: m.pips > 0
QueryWord = ("FOR" Space+)? word:Word Space+ { return e.queryOperator(word) }

// 1 + 2 * 3
Arithmetic = head:Unary tail:(More Gap @Operator __ @Unary)* { return tail.length ? o.climb(head, tail) : head }

// 1..<3
Operator "an operator"
  = "MOD" W { return '%' } / &[-+*/%&|^<>.] @$("..<" / ".." !"." / "**" / "<<" / ">>" / [*/%^] !"=" / "+" ![+=] / "-" ![-=>] / "&" ![&=]
    / "|" ![|=])

// AWAIT client.time()
Unary
  = &{ return sees(ahead.PREFIX) } @(
      op:$([-!~] / "typeof"i W !"(") _ operand:Unary { return o.unary(at(), op, operand) }
      / "AWAIT_ERROR" W _ value:Unary { return e.awaitError(at(), value) }
      / "AWAIT" Join "ALL" W _ value:Unary { return { kind: 'await', at: at(), value, all: true } }
      / "AWAIT"i W _ value:Unary { return { kind: 'await', at: at(), value } }
      / ("NEW"i / "LISTEN" / "START" / "ASYNC") Space+ &[a-zA-Z_] !Reserved @Postfix
    )
  / @Postfix (&{ return sees(ahead.CAST) } _ "AS"i _ Type)?

// page.items[0].name
Postfix = head:Primary tail:(&{ return sees(ahead.SUFFIX) } @Suffix)*
    { return tail.length ? e.postfix(head, tail) : head }

// a?.b
Suffix
  = &[(<] (&{ return sees(ahead.TYPE_ARGUMENTS) } "<" Type|1.., "," _| ">")? &"(" args:Arguments
    { return { kind: 'call', at: at(), args } }
  / &"[" "[" __ @Subscript
  / &"?" "?" "."? "[" __ index:Expression __ "]" !(_ ":") { return { kind: 'optionalIndex', at: at(), index } }
  / &"?.(" "?." args:Arguments { return { kind: 'optionalCall', at: at(), args } }
  / &(Gap [?!]? "." !".") Gap mark:[?!]? "." name:Word
    { return { kind: 'member', at: at(), name, ...(mark === '?' && { optional: true }) } }
  / &(Space Unit) Space ms:Unit { return { kind: 'unit', at: at(), ms } }

// text[1:3]
Subscript = from:Expression? to:(_ ":" _ value:Expression? { return { value } })? __ "]" &{ return from || to }
  { return to ? e.node('slice', at(), { from, to: to.value }) : { kind: 'index', at: at(), index: from } }

// f(1, loud: true)
Arguments = "(" __ args:Argument|.., Comma| clauses:Clauses? Last ")"
  { return clauses ? [{ value: e.list(at(), args.map((arg) => arg.value), clauses) }] : args }

// f(loud: true)
Argument = name:(&{ return sees(ahead.LABEL) } @Label __)? value:Item
    { return name ? { name, value } : { value } }

// f(loud = true)
Label = @Word _ [:=]

// [1, ...rest]
Item = Expression / Spread

// f(...rest)
Spread = &("..." / "**") ("..." / "**") value:Unary { return { kind: 'spread', at: at(), value } }

// [n * n FOR n IN 1..4 IF n > 1]
Clauses = &(__ "FOR"i W) @(__ "FOR"i W _ target:Patterns _ "IN"i W _ source:Logical condition:(__ ("IF"i
    / "WHERE"i) W _ @Logical)?
  { return condition ? { target, source, condition } : { target, source } })+

// [1, 2 ⏎ 3]
Comma = __ "," __ / _ &"\n" __

// [1, 2,]
Last = __ ("," __)?

// (1)
Primary
  = &{ return sees(ahead.NAME) } @Name
  / &["'`] @String / &"r" @RawString / &[GPD] @Http / Constant / Name / &"{" @(Set / Map) / &"[" @List / &"(" @Group / Regex
