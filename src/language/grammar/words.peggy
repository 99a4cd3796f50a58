// Names, and the space between words. A comment counts as space.

// total
Name = name:TypeName { return e.name(at(), name) }

// PublicAPI::ObjectMessage
TypeName "a name" = @word:$(Word ("::" Word)*) !{ return e.isReserved(word) }

// n => n
Identifier "a name" = @word:Word !{ return e.isReserved(word) }

// a IS non-empty AND b
Reserved = word:Word &{ return e.isReserved(word) }

// a.catch
Word "a name" = $([a-zA-Z_] &{ return skip(chars.WORD) })

// a STARTS_WITH "x"
Join = "_" / Space+

// ASSERTED
W = ![a-zA-Z0-9_]

// a ⏎   + b
More = !{ return layout.endsExpression(offset()) }

// a ⏎ AND b
Gap = _ (&{ return layout.continues(offset()) } __)?

// a IS null
Space = &{ return sees(chars.ONE_SPACE) } .

// IF a: f()
Never = &{ return false } .
