// An HTTP request written out, as integration specs do to provision an app.

// POST https://example.com/apps WITH body: {}
Http = method:$("GET" / "POST" / "PUT" / "PATCH" / "DELETE") Space+ url:(&("http" "s"? "://" / "{") @Url
    / &["'a-z] !Reserved @Arithmetic)
  parts:(Gap "WITH" W _ @HttpPart)* { return e.http(at(), method, url, parts) }

// GET https://example.com/apps/{app_id}
Url = parts:(Hole / $[^ \t\u00a0\n{]+)+ { return e.template(at(), parts) }

// POST https://example.com/apps WITH body from setup.json
HttpPart
  = ("json"i Space+)? "body"i _ body:("from" W _ @BodySource / ":" __ @Expression / Expression) { return { body } }
  / "headers"i _ ":"? __ headers:Expression { return { headers } }
  / !("timeout" W) ("header"i ":"? Space+ &HeaderName)? name:HeaderName _ value:(&["'] @Expression / HeaderText)
    { return { name, value } }

// POST https://example.com/stats WITH body from rows
BodySource = path:(Quoted / &{ return sees(ahead.PATH) } @$[^ \t\u00a0\n]+) { return { kind: 'fixture', at: at(), path } }
  / Expression

// GET https://example.com WITH header "X-Lantern": 2
HeaderName = @($[a-zA-Z0-9-]+ / Quoted) ":"

// GET https://example.com WITH Authorization: Basic base64(key)
HeaderText = parts:(Hole / &(Word "(") @Postfix / HeaderSpace / $(Word / [^ \t\u00a0\n{]))+
    { return e.template(at(), parts) }

// GET https://example.com WITH Authorization: Bearer {token}
HeaderSpace = Space+ !([\n#] / "//" / "WITH" W / !.) { return ' ' }

// GET {base}/time
Hole = "$"? "{" _ @Expression _ "}"
