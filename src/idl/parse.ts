// From the text of one features spec to what it declares.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { DECLARATION, idlLines, type SourceLine } from './blocks.js';
import { addCodes } from './codes.js';
import type { EnumDefinition, Model, TypeDefinition } from './model.js';
import type { Rules } from './parser.generated.js';
import { labelsOf, parseStatement, statementsOf, type Statement } from './statements.js';
import { constantName } from './types.js';

type Warn = (warning: Omit<Diagnostic, 'file'>) => void;

export function parseFeatures(document: string, file: string): Model {
  const model = parseLines(idlLines(document), file);
  addCodes(model.enums, document);
  for (const definition of [...model.types, ...model.enums]) definition.file = file;
  return model;
}

/** Reads text that is all IDL. */
export function parseIdl(idl: string, file: string): Model {
  const lines = idl.split('\n').map((text, index) => ({ number: index + 1, text }));
  return parseLines(lines, file);
}

function parseLines(lines: readonly SourceLine[], file: string): Model {
  const model: Model = { types: [], enums: [], functions: [], warnings: [] };
  const warn: Warn = (warning) => model.warnings.push({ file, ...warning });
  let owner: TypeDefinition | EnumDefinition | null = null;
  let ownerIndent = Infinity;
  for (const statement of statementsOf(lines)) {
    const [{ indent, code }] = statement;
    if (indent <= ownerIndent || DECLARATION.test(code)) {
      const declared = declare(model, statement, warn);
      // A stray line between two members does not end their type.
      if (!declared && owner && !looksLikeHeader(code)) continue;
      [owner, ownerIndent] = [declared, indent];
    } else if (owner && 'kind' in owner) addMember(owner, statement, warn);
    else if (owner) addConstant(owner, statement, warn);
  }
  return model;
}

const looksLikeHeader = (code: string): boolean => /^\w+ +[A-Z]\S*( .*)?$/.test(code);

function declare(
  model: Model,
  statement: Statement,
  warn: Warn,
): TypeDefinition | EnumDefinition | null {
  const header = parseStatement(statement, 'Header', warn) ?? salvage(statement[0].code);
  if (!header) return null;
  const labels = labelsOf(statement);
  if (header.kind === 'method') {
    model.functions.push({ ...header, ...labels });
    return null;
  }
  const { kind, name, typeParameters, supertypes } = header;
  if (kind === 'enum') {
    model.enums.push({ name, ...labels, embeds: [], members: [] });
    return model.enums.at(-1) ?? null;
  }
  model.types.push({ kind, name, ...labels, typeParameters, supertypes, members: [] });
  return model.types.at(-1) ?? null;
}

/** The kind and name in a header that does not parse, so that its members are not lost with it. */
function salvage(code: string): Rules['Header'] | null {
  const [, kind, name] = DECLARATION.exec(code) ?? /^(\w+) +([A-Z]\w*):$/.exec(code) ?? [];
  if (!name) return null;
  const known = kind === 'enum' || kind === 'interface' ? kind : 'class';
  return { kind: known, name, typeParameters: [], supertypes: [] };
}

function addMember(type: TypeDefinition, statement: Statement, warn: Warn): void {
  const line = parseStatement(statement, 'ClassLine', warn);
  if (line?.kind === 'embeds') type.supertypes.push(line.type);
  else if (line) {
    const replaces = line.kind === 'method' && /\/\/ replaces\b/.test(statement[0].comment);
    type.members.push({ ...line, ...labelsOf(statement), ...(replaces && { replaces }) });
  }
}

function addConstant(definition: EnumDefinition, statement: Statement, warn: Warn): void {
  const line = parseStatement(statement, 'EnumLine', warn);
  if (line?.kind === 'embeds') definition.embeds.push(line.type.name);
  else if (line) {
    const { name, text, code } = line;
    definition.members.push({ name: constantName(name), code, text, ...labelsOf(statement) });
  }
}
