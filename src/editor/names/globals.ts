// The names that need no definition: the API's, the library's and the language's.
import { CompletionItemKind } from 'vscode-languageserver';
import { perApi, type Api } from '../../idl/api.js';
import { showSignature } from '../../idl/types.js';
import { BUILTIN_NAMES } from '../../interpreter/builtins/index.js';
import { GENERAL_TYPE_NAMES } from '../../interpreter/operations/types.js';
import { libraryFunctions } from '../../library/catalogue/index.js';
import { libraryNames, libraryTypes } from '../../library/names.js';
import { lineOf, type Entry } from './entry.js';
import { constantEntries, memberEntry } from './members.js';

export const globalEntries = perApi((api): Entry[] => [
  ...[...libraryNames(api).keys()].map((name) => libraryEntry(api, name)),
  ...BUILTIN_NAMES.map((name) => ({
    name,
    kind: CompletionItemKind.Function,
    declaration: `${name}: built into the language`,
  })),
]);

/** What may follow `IS`. */
export const typeEntries = perApi((api): Entry[] =>
  [...libraryTypes(api), ...GENERAL_TYPE_NAMES].map(
    (name) =>
      typeEntry(api, name) ?? { name, kind: CompletionItemKind.Class, declaration: `type ${name}` },
  ),
);

function libraryEntry(api: Api, name: string): Entry {
  const method = api.functions.get(name) ?? libraryFunctions(api).get(name);
  if (method) return { ...memberEntry(api, [], [method]), name, kind: CompletionItemKind.Function };
  return typeEntry(api, name) ?? constantEntry(api, name);
}

function typeEntry(api: Api, name: string): Entry | null {
  const [type, asEnum] = [api.type(name), api.enum(name)];
  const declared = type ?? asEnum;
  if (!declared) return null;
  const built = api.methods(name, 'constructor', { static: true });
  const parts = asEnum ? asEnum.members.map((member) => member.name) : api.memberNames(name);
  return {
    name,
    kind: type ? CompletionItemKind.Class : CompletionItemKind.Enum,
    declaration: [
      `${type?.kind ?? 'enum'} ${declared.name}`,
      ...built.map((each) => name + showSignature(each)),
    ].join('\n'),
    about: parts.length > 0 ? [`Members: ${parts.join(', ')}.`] : [],
    points: declared.points,
    location: lineOf(declared.file, declared.line),
  };
}

/** A bare word such as `ATTACHED` may be a member of several enums. */
function constantEntry(api: Api, name: string): Entry {
  const meanings = api.model.enums
    .filter(({ members }) => members.some((member) => member.name === name.toUpperCase()))
    .flatMap((each) => constantEntries(api, each.name, (member) => member))
    .filter((each) => each.name === name.toUpperCase());
  const declaration = meanings.map((each) => each.declaration).join('\n');
  if (meanings[0]) return { ...meanings[0], name, declaration };
  return { name, kind: CompletionItemKind.Constant, declaration: `${name}: part of the library` };
}
