// Which names may stand at the cursor, the likeliest first.
import { settled, writtenEntries } from '../../checker/inference/index.js';
import type { Node, NodeOf } from '../../language/ast.js';
import { foldName } from '../../values/equality.js';
import type { CodeAtCursor, Cursor } from '../cursor.js';
import { helperEntries, variableEntries } from './defined.js';
import type { Entry } from './entry.js';
import { expectedEnums, keyEntries } from './expected.js';
import { globalEntries, typeEntries } from './globals.js';
import { KEYWORD_ENTRIES } from './keywords.js';
import { constantEntries, memberEntries, spellingOf } from './members.js';
import { onPoint, pointEntries, pointEntry } from './points.js';

const AFTER_DOT = /(?<!\.)\.$/;
const AFTER_IS = /\bIS\s+(NOT\s+)?(an?\s+)?$/i;

export interface Offer {
  entries: Entry[];
  /** Its span is the text that an entry replaces. */
  cursor: Cursor;
}

export function offerAt(cursor: Cursor): Offer {
  const { code } = cursor;
  if (!code) return { entries: pointEntries(onPoint(cursor)), cursor: onPoint(cursor) };
  const all = [...suggestions(cursor, code), ...meanings(cursor, code)];
  const seen = new Set<string>();
  const isNew = ({ name, insert = name }: Entry): boolean =>
    !seen.has(insert) && !!seen.add(insert);
  return { entries: all.filter(isNew), cursor };
}

/** What the word at the cursor means. */
export function meaningAt(cursor: Cursor): { entry: Entry; cursor: Cursor } | null {
  const { code, word, before } = cursor;
  if (word === '') return null;
  const entries = code ? meanings(cursor, code) : [];
  // Enums and the library's objects take their members in any letter case.
  const isLoose = code?.isInString || AFTER_DOT.test(before);
  const entry =
    entries.find(({ name }) => name === word) ??
    entries.find(({ name }) => isLoose && foldName(name) === foldName(word));
  if (entry) return { entry, cursor };
  for (const each of [onPoint(cursor), cursor]) {
    const point = pointEntry(each);
    if (point) return { entry: point, cursor: each };
  }
  return null;
}

/** What the word could mean as it stands. */
function meanings(cursor: Cursor, code: CodeAtCursor): Entry[] {
  const { inference, node, path, isInString } = code;
  const { api } = inference;
  const { before, after, word } = cursor;
  const inner = path.at(-1);
  if (/^["']?\s*:/.test(after)) {
    // An argument's name is no node, and a map's key is a literal.
    const holder = inner?.kind === 'literal' ? path.at(-2) : inner;
    if (takesKeys(holder) && keysOf(holder).includes(word)) return keyEntries(holder, inference);
  }
  if (isInString) {
    const enums = inner?.kind === 'literal' ? expectedEnums(inner, inference) : [];
    return enums.flatMap((type) => constantEntries(api, type, spellingOf(type)));
  }
  if (AFTER_DOT.test(before)) {
    return node?.kind === 'member' ? memberEntries(inference.typeOf(node.object), inference) : [];
  }
  const own = variableEntries(cursor, code);
  if (AFTER_IS.test(before)) return [...typeEntries(api), ...KEYWORD_ENTRIES, ...own];
  return [
    ...own,
    ...itemEntries(code),
    ...helperEntries(cursor, code),
    ...KEYWORD_ENTRIES,
    ...globalEntries(api),
  ];
}

/** What could be written in the place of a bare name: `limit: `, or a member of the right enum. */
function suggestions({ after, word }: Cursor, { inference, node }: CodeAtCursor): Entry[] {
  if (node?.kind !== 'name') return [];
  const parent = inference.scopes.parentOf(node);
  const mayBeKey = takesKeys(parent) && isUnnamedIn(parent, node) && !/^\s*[.(:]/.test(after);
  const keys = mayBeKey
    ? keyEntries(parent, inference).filter(
        ({ name }) => name === word || !keysOf(parent).includes(name),
      )
    : [];
  const constants = expectedEnums(node, inference).flatMap((type) =>
    constantEntries(inference.api, type, spellingOf(type)).map((entry) => ({
      ...entry,
      name: `${type}.${entry.name}`,
    })),
  );
  return [...constants, ...keys.map((entry) => ({ ...entry, insert: `${entry.name}: ` }))];
}

/** In `ANY frames WHERE action == ACK`, a bare name may be a member of the item. */
function itemEntries({ inference, path }: CodeAtCursor): Entry[] {
  const query = path.findLast((each) => each.kind === 'query');
  if (!query || !inference.scopes.mayBeMember(path.at(-1)!)) return [];
  const list = settled(inference.typeOf(query.source));
  return list?.kind === 'list' ? memberEntries(list.item, inference) : [];
}

type KeyHolder = NodeOf<'call' | 'map'>;

function takesKeys(node: Node | undefined): node is KeyHolder {
  return node?.kind === 'call' || node?.kind === 'map';
}

function keysOf(holder: KeyHolder): string[] {
  if (holder.kind === 'map') return writtenEntries(holder).map(({ key }) => key);
  return holder.args.flatMap(({ name }) => name ?? []);
}

/** `{ a }` is short for `{ a: a }`, so there the key and the value share their place. */
function isUnnamedIn(holder: KeyHolder, node: Node): boolean {
  if (holder.kind === 'map')
    return writtenEntries(holder).some(({ at }) => String(at) === String(node.at));
  return holder.args.some(({ name, value }) => value === node && name === undefined);
}
