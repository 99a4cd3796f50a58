// One declaration of Ably's IDL, without its comments. model.ts describes what the rules give.
{{
const LOWER_CASE_TYPES = new Set(['string', 'int', 'long', 'bool', 'boolean', 'number', 'byte', 'float', 'double', 'any']);
const LISTS = new Set(['List', 'Array']);
const MAPS = new Set(['Dict', 'Map']);
const UNKNOWN = { kind: 'unknown' };

const flag = (name, isSet) => (isSet ? { [name]: true } : {});

function named(name, args) {
  if (!args) return { kind: 'named', name };
  if (LISTS.has(name) && args.length === 1) return { kind: 'list', of: args[0] };
  if (MAPS.has(name) && args.length === 2) return { kind: 'map', key: args[0], value: args[1] };
  return name === 'Partial' ? args[0] : { kind: 'named', name, arguments: args };
}
}}

// class LocalDevice extends DeviceDetails:
Header
  = kind:("class" / "interface" / "enum") __ name:TypeName _
    typeParameters:("<" _ @Word|1.., Comma| _ ">" _)?
    supertypes:(("extends" / "implements") __ @NamedType|1.., Comma| _)? Labels
    { return { kind, name, typeParameters: typeParameters ?? [], supertypes: supertypes ?? [] }; }
  / "function" __ @Method _

// ": RSH1, RSH2", with the comment's slashes forgotten
Labels = (":" _ ([A-Z]+ [0-9*] [a-z0-9*]*)|.., Comma| _)?

// embeds AuthOptions
ClassLine
  = "embeds" __ type:NamedType _ { return { kind: 'embeds', type }; }
  / isStatic:("+" _ / "static" __)? member:(Method / Field) _ ","? _
    { return { ...member, ...flag('static', isStatic || member.name === 'constructor') }; }

// ATTACHED, "android" or PING = 22
EnumLine
  = "embeds" __ type:NamedType _ { return { kind: 'embeds', type }; }
  / text:Quoted _ ","? _ { return { kind: 'constant', name: text, text, code: null }; }
  / "."? name:Word _ code:("=" _ @$[0-9]+ _)? ","? _
    { return { kind: 'constant', name, code: code === null ? null : Number(code) }; }

// get(deviceId: String) => io DeviceDetails
Method
  = name:Word _ ("<" _ Word|1.., Comma| _ ">")? parameters:Parameters "?"? result:(_ @Result)?
    { return { kind: 'method', name, parameters, returns: null, async: false, ...result }; }

// -> Bool
Result
  = Arrow _ isAsync:Io? _ returns:Type? { return { returns, async: isAsync !== null }; }
  / Io _ returns:Type? { return { returns, async: true }; }
  / ":" _ returns:Type { return { returns, async: false }; }

// port: Int default 80
Field
  = name:Word optional:"?"? _ ":" _ isReadonly:("readonly" __)? type:Type? defaults:Defaults
    {
      const given = { ...(type ?? UNKNOWN), ...flag('nullable', optional) };
      return { kind: 'field', name, type: given, ...flag('readonly', isReadonly), ...defaults };
    }

// (name: String?, data: Data?)
Parameters = "(" _ @Parameter|.., Comma| Comma? _ ")"

// limit: int api-default 100
Parameter
  = head:ParameterHead variadic:"..."? defaults:Defaults
    {
      const { name, type } = head;
      const optional = head.optional || type.nullable || Object.keys(defaults).length > 0;
      const marks = { ...flag('optional', optional), ...flag('variadic', variadic) };
      return { name, type, ...marks, ...defaults, offset: offset() };
    }

// The IDL writes `key: String`, `issuedBefore Time`, `String key` and a bare `String`.
ParameterHead
  = name:Word optional:"?"? _ ":" _ type:Type { return { name, type, optional }; }
  / name:ValueName __ type:Type { return { name, type }; }
  / type:Type name:(_ !DefaultWord @Word)? optional:"?"? { return { name, type, optional }; }

// api-default .Backwards
Defaults
  = __ word:DefaultWord __ value:$DefaultValue
    { return { [word === 'default' ? 'default' : 'apiDefault']: value }; }
  / "" { return {}; }

DefaultWord = @("api-default" / "default") !WordCharacter
DefaultValue "a default value" = Quoted / "[" [^\]]* "]" / "{" [^}]* "}" / [-.a-zA-Z0-9_]+ "()"?

// String | JsonObject
Type
  = options:SuffixedType|1.., _ "|" _|
    { return options.length === 1 ? options[0] : { kind: 'union', options }; }

// String[]?
SuffixedType
  = first:SimpleType suffixes:("?" / "[]")*
    {
      const wrap = (type, suffix) => (suffix === '?' ? { ...type, nullable: true } : { kind: 'list', of: type });
      return suffixes.reduce(wrap, first);
    }

SimpleType
  = Parenthesised
  / "[" _ key:Type _ ":" _ value:Type _ "]" { return { kind: 'map', key, value }; }
  / "[" _ items:Type|1.., Comma| _ "]"
    { return items.length === 1 ? { kind: 'list', of: items[0] } : { kind: 'tuple', items }; }
  / "{" _ fields:Parameter|.., Comma| Comma? _ "}" { return { kind: 'record', fields }; }
  / "." name:Word { return { kind: 'symbol', name }; }
  / text:Quoted { return { kind: 'text', text }; }
  / NamedType

// (Message) ->, or (A | B). A function's own parentheses may be left out: off(() ->).
Parenthesised
  = parameters:Parameters result:(_ &Arrow @Result)?
    &{ return result !== null || (parameters.length === 1 && parameters[0].name === null); }
    { return result ? { kind: 'function', parameters, ...result } : parameters[0].type; }

// Dict<String, Int>
NamedType
  = name:TypeName args:("<" _ @Type|1.., _ [,:] _| _ ">")? { return named(name, args); }

// PublicAPI::ObjectMessage
TypeName "a type"
  = $([A-Z] WordCharacter* (("::" / ".") Word)*)
  / @word:Word &{ return LOWER_CASE_TYPES.has(word); }

ValueName = &[a-z_] @word:Word !{ return LOWER_CASE_TYPES.has(word); }
Word "a name" = $([a-zA-Z_] WordCharacter*)
WordCharacter = [a-zA-Z0-9_]
Quoted "quoted text" = '"' @$[^"\n]* '"' / "'" @$[^'\n]* "'"
Io = "io" !WordCharacter
Arrow = "->" / "=>"
Comma = _ "," _
_ "space" = [ \t\n]*
__ "space" = [ \t\n]+
