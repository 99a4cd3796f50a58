// Looks ahead that spare the grammar from trying rules that cannot match. A rule with a new first
// word needs that word here too.
import { SPACE, sticky } from './character-runs.js';

const anyOf = (words: string) => sticky(`(?:${words.replaceAll(' ', '|')})(?![a-z])`, 'i');

export const HEADER = anyOf(
  'if for foreach while loop repeat try async function def helper procedure before after interface class struct ' +
    'enum return switch do until unless either match assert\\s+either',
);
export const COMMAND = anyOf(
  'assert expect (?:await|poll)[_\\s]+(?:state|until|for|condition) wait return throw raise break continue pass ' +
    'clear set append add delete remove increment decrement final late let var const sleep log print fail advance_time close_client',
);
/** `POLL_UNTIL(…)` is a call, with arguments of its own. */
export const POLL_CALL = sticky('(?<=POLL_UNTIL)\\(');
export const DEFINITION = sticky(`\\w+\\((?:.*\\)|(?:[^()]|\\([^()]*\\))*\\))${SPACE}*(?:[:=]|->)`);
/** A comma on this line, before any block that it opens. */
export const SEVERAL = /(?:(?!=>)[^\n{])*,/y;
export const UNPACKING = sticky(`\\w+${SPACE}*,`);
/** A name, number or plain string: when nothing follows, no operator need be looked for. */
export const ATOM = /(?!EITHER:)[a-zA-Z_]\w*(?:::\w+)*|\d+|"[^"\\$\n]*"/y;
/** A word that opens no constant and no request. */
export const NAME = /(?!true|false|null|none|nil|r["']|GET|POST|PUT|PATCH|DELETE)[a-z_]/iy;
export const LAMBDA = sticky(`\\(|(?:async|function)\\b|\\w+${SPACE}*[=-]>`, 'i');
export const QUERY = sticky(
  `(?:(?:FOR${SPACE}+)?(?:ALL|EVERY)|ANY|EXISTS|NONE|NO|THERE|FIND|FIRST|LAST|SOME|FILTER|COUNT|all|any)${SPACE}`,
);
export const COMPARISON = sticky('[<>≤≥a-z]|[=!]=', 'i');
/** After `IS`, as a type or a quality may stand there too. */
export const RELATION = sticky(
  '(?:in|between|within)\\b|(?:the|same|one|equal|deep|greater|less|at)[\\s_](?!(?:and|or)\\b)',
  'i',
);
export const PREFIX = sticky('[-!~]|await|(?:typeof|new|listen|start|async)\\b', 'i');
export const SUFFIX = sticky(
  `[.([?!<]|${SPACE}[smhd]|${SPACE}*(?:(?:#|//).*)?\\n(?:\\s|(?:#|//).*\\n)*\\??\\.`,
);
/** As in `Completer<String>()`. */
export const TYPE_ARGUMENTS = /<[A-Za-z][\w<>?,.|[\] ]*>\(/y;
export const CONVERSION = sticky(`[A-Z][\\w:]*${SPACE}+from${SPACE}`);
export const LABEL = sticky(`[a-zA-Z_]\\w*${SPACE}*(?::(?!:)|=(?![=>]))`);
/** Braces hold a set when their first item could not be a key with its value left out. */
export const SET = sticky(`\\{\\s*(?:"[^"\\n]*"|'[^'\\n]*'|-?[\\d.]+|\\w+(?:\\.\\w+)+)\\s*[,}]`);
export const WHERE_ON_LINE = /.* WHERE /y;
export const CAST = sticky(`${SPACE}+(?:AS|as)${SPACE}+[A-Z]`);
/** After a parameter's colon: a default, and not a type. */
export const DEFAULT = sticky(
  '\\{(?!\\s*\\w+\\??:\\s*[A-Z][a-z]+\\b(?![.(]))|\\[(?![A-Z][a-z]\\w*\\])|[A-Z]{2,}_\\w+|' +
    '[A-Z]\\w+\\.(?:[a-z]|[A-Z_]+\\b)|(?!Function)[\\w.]+\\(',
);
/** A file, and not a variable. */
export const PATH = /[^\s("]*(?:[/-]|\.(?:json|txt|ya?ml|bin|csv|xml|msgpack)(?!\S))/y;
export const NAMES_IN_BRACES = /\{\s*[a-z_]\w*(?:\s*,\s*[a-z_]\w*)*\s*\}/iy;
export const WHERE = /(?:\s|(?:#|\/\/).*\n)*where\b/iy;
export const ANY_ORDER = /\s*\(?(?:in\s+)?any\s+order/iy;
