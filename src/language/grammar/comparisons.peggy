// Comparisons in symbols and in words. Each gives a function that takes the left operand.

// a IS NOT null
Comparison
  = first:Ordering __ middle:Arithmetic next:(_ @Ordering __ @Arithmetic)?
    { return o.ordering(first, middle, next) }
  / op:$([=!] "=" "="?) __ right:Arithmetic ignoreCase:IgnoreCase? anyOrder:(&{ return op === '==' } @AnyOrder)?
    { return anyOrder ? o.sameItems(right) : o.comparison(op, right, ignoreCase) }
  / ("IS"i / "ARE"i) Join negated:("NOT"i Join)? (("STILL"i / "YET"i) Space+ &[a-zA-Z])? test:Quality { return negated ? o.negated(test) : test }
  / ("DOES"i Join)? "NOT"i Join test:Relation { return o.negated(test) }
  / Relation

// 1 < a <= 3
Ordering = $([<>] "="?) / "≤" { return '<=' } / "≥" { return '>=' }

// a BETWEEN 1 AND 3
Relation
  = "CONTAIN"i "S"i? W _ ("A"i "N"i? Space+ !Reserved)? variable:Identifier Gap "WHERE"i W __ condition:Logical
    { return (source, at) => e.query(at, 'any', variable, source, condition) }
  / "CONTAIN"i "S"i? Join op:$("ALL" / "ANY") (Join "OF")? W _ items:Arithmetic
    { return o.containsEach(op.toLowerCase(), items) }
  / "CONTAIN"i "S"i? Join "EXACTLY" W _ items:Arithmetic AnyOrder? { return o.sameItems(items) }
  / op:RelationWord W __ right:Arithmetic ignoreCase:IgnoreCase? { return o.comparison(op, right, ignoreCase) }
  / ("HAS"i / "HAVE"i) W _ negated:("NO"i Space+)? test:Possession { return negated ? o.negated(test) : test }
  / "EXIST" "S"? W { return o.quality('present') }
  / "WITHIN" W _ margin:Arithmetic _ "OF" W _ middle:Arithmetic { return o.near(middle, margin) }
  / "BETWEEN"i W _ low:Arithmetic _ "AND"i W _ high:Arithmetic { return o.between(low, high) }
  / "instanceof"i W _ @Types

// a HAS length 2
Possession
  = "length"i W _ length:Arithmetic { return o.hasLength(length) }
  / length:Number _ ("items"i / "elements"i / "entries"i) W { return o.hasLength(length) }
  / "FLAG" W _ flag:Postfix { return o.hasFlag(flag) }
  / "keys"i Space+ !Reserved keys:Postfix { return o.containsEach('all', keys) }
  / "key"i Space+ !Reserved key:Postfix { return o.comparison('contains', key) }
  / (("property"i / "field"i / "attribute"i / "method"i) Space+ !Reserved &[a-zA-Z"'])?
    name:(String / word:Identifier { return e.literal(at(), word) }) { return o.comparison('has', name) }

// a STARTS WITH "x"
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
  / "AT"i Join "LEAST"i                                           { return '>=' }
  / "AT"i Join "MOST"i                                            { return '<=' }
  / "LESS"i Join "THAN"i equal:OrEqual?                           { return equal ? '<=' : '<' }

// a GREATER THAN OR EQUAL TO 1
OrEqual = Join "OR"i Join "EQUAL"i Join "TO"i

// a == "x" (case insensitive)
IgnoreCase = _ &("(" ("case"i ("-" / _) "insensitive"i / "ignoring"i _ "case"i) ")") "(" [^)]+ ")"
  / _ &"IGNORING" "IGNORING" _ "CASE" W

// a IS non-empty
Quality
  = &{ return sees(ahead.RELATION) } @Relation
  / "EITHER"i W _ items:Arithmetic|2.., _ "OR"i W _| { return o.comparison('in', e.list(at(), items, null)) }
  / "all"i Space+ @AllEqual
  / ("A"i Space+)? "non"i "-"? "empty"i W types:(Space+ !Reserved @Types)? { return o.nonEmpty(types) }
  / ("all"i Space+)? word:$[a-zA-Z]+ W !"." &{ return o.isQuality(word) } { return o.quality(word) }
  / "valid"i _ encoding:$("base64"i "url"i?) W (_ "string"i W)? { return o.encoded(encoding) }
  / ("A"i Space+)? "valid"i _ format:$("JSON"i / "UUID"i) W (_ "string"i W)? { return o.valid(format) }
  / ("A"i Space+)? "JSON"i Space+ type:$("object"i / "array"i) W { return o.jsonOf(type) }
  / callee:(&"bytes" @Name) _ value:List { return o.comparison('==', e.call(at(), callee, [{ value }])) }
  / right:(Constant / &(Word ".") @Postfix / !"[]byte" @List) { return o.comparison('==', right) }
  / ("A"i "N"i? Space+ &[a-zA-Z] !Reserved)? ("INSTANCE"i Join? "OF"i W _)? @Types

// ids ARE all the same
AllEqual = ("equal"i / "the"i _ "same"i) W { return o.allEqual }

// a IS List<String>
Types = types:(TypeName / "[]byte" { return 'bytes' })|1.., "/"| of:("<" @TypeName ">" / _ &"OF" "OF" W _ @TypeName)?
  { return (value, at) => e.node('is', at, { value, types, of }) }

// ids == [2, 1] (in any order)
AnyOrder = &{ return sees(ahead.ANY_ORDER) } _ InAnyOrder { return true }

// ids == [2, 1] IN ANY ORDER
InAnyOrder = "(" InAnyOrder ")" / ("IN"i _)? "ANY"i _ "ORDER"i W
