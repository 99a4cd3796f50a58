// An HTTP request written out, as integration specs do to provision an app.

// POST https://example.com/apps WITH body: {}
Http = method:$("GET" / "POST" / "PUT" / "PATCH" / "DELETE") Space+ url:(&("http" "s"? "://" / "{") @Url
    / &["'] @Arithmetic)
  parts:(Gap "WITH" W _ @HttpPart)* { return e.http(at(), method, url, parts) }

// GET https://example.com/apps/{app_id}
Url = parts:(Hole / $[^ \t\u00a0\n{]+)+ { return e.template(at(), parts) }

// POST https://example.com/apps WITH body from setup.json
HttpPart
  = "body" _ body:("from" W _ path:(@Quoted / $[^ \t\u00a0\n]+) { return { kind: 'fixture', at: at(), path } }
    / ":" __ @Expression) { return { body } }
  / !("timeout" W) name:$[a-zA-Z0-9-]+ ":" _ value:(&["'] @Expression / HeaderText) { return { name, value } }

// GET https://example.com WITH Authorization: Basic base64(key)
HeaderText = parts:(Hole / &(Word "(") @Postfix / HeaderSpace / $(Word / [^ \t\u00a0\n{]))+
    { return e.template(at(), parts) }

// GET https://example.com WITH Authorization: Bearer {token}
HeaderSpace = Space+ !([\n#] / "//" / "WITH" W / !.) { return ' ' }

// GET {base}/time
Hole = "$"? "{" _ @Expression _ "}"
