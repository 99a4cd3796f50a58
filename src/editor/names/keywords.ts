import { CompletionItemKind } from 'vscode-languageserver';
import type { Entry } from './entry.js';

/** The usual forms, each with an example. The language also takes other spellings. */
const KEYWORDS: Record<string, [example: string, about: string]> = {
  ASSERT: ['ASSERT page.items.length == 2', 'Fails the test unless the condition holds.'],
  AWAIT: ['page = AWAIT channel.history()', 'Waits for an operation, and gives its result.'],
  AWAIT_STATE: [
    'AWAIT_STATE channel.state == ChannelState.attached',
    'Waits until a connection or a channel has this state.',
  ],
  AWAIT_ALL: ['results = AWAIT_ALL futures', 'Waits for each of a list of operations.'],
  'FAILS WITH': [
    'AWAIT channel.attach() FAILS WITH error',
    'Checks that the operation fails, and keeps its error in a variable.',
  ],
  UNTIL: ['AWAIT UNTIL seen.length == 2', 'Waits until the condition holds.'],
  'IF ELSE': ['IF ready:\n  …\nELSE:\n  …', 'Runs one of its branches.'],
  'FOR IN': [
    'FOR message IN page.items:',
    'Runs its block for each item. IN also tests for an item.',
  ],
  WHILE: ['WHILE page.hasNext():', 'Runs its block for as long as the condition holds.'],
  'BREAK CONTINUE': ['IF done: BREAK', 'Leaves a loop, or goes on to its next turn.'],
  'FUNCTION RETURN': [
    'FUNCTION twice(n):\n  RETURN n * 2',
    'Defines a function, and gives its result.',
  ],
  'TRY CATCH FINALLY': ['TRY:\n  …\nCATCH error:\n  …', 'Catches the error of an operation.'],
  THROW: ['THROW ErrorInfo(code: 40100)', 'Raises an error.'],
  EITHER: ['EITHER:\n  …\nOR:\n  …', 'Checks that one of its blocks runs with no failure.'],
  'AND OR NOT': ['ASSERT ready AND NOT closed', 'Joins or negates conditions.'],
  IS: ['ASSERT error IS ErrorInfo', 'Tests for a type, for null, or for EMPTY.'],
  CONTAINS: ['ASSERT states CONTAINS attached', 'Tests for an item, a key or a part of a string.'],
  CONTAINS_IN_ORDER: [
    'ASSERT states CONTAINS_IN_ORDER [connecting, connected]',
    'Tests that these items occur in this order, with any others between them.',
  ],
  'STARTS_WITH ENDS_WITH': ['ASSERT path STARTS_WITH "/keys"', 'Tests one end of a string.'],
  MATCHES: ['ASSERT id MATCHES "[a-z]+"', 'Tests a string against a regular expression.'],
  'ALL ANY': ['ASSERT ALL m IN messages: m.id IS NOT null', 'Tests every item, or some item.'],
  'FIND WHERE': ['FIND m IN messages WHERE m.name == "a"', 'Gives the first such item, or null.'],
  'true false null': ['ASSERT error IS null', 'A constant of the language.'],
};

export const KEYWORD_ENTRIES: Entry[] = Object.entries(KEYWORDS).flatMap(
  ([names, [declaration, about]]) =>
    names
      .split(' ')
      .map((name) => ({ name, kind: CompletionItemKind.Keyword, declaration, about: [about] })),
);
