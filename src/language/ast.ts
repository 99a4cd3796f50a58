// The syntax tree: plain data, so that it can be cached. Optional fields are absent when empty.
import type { Span } from '../diagnostics/diagnostic.js';

/** One parsed block. */
export interface Program {
  file: string;
  statements: Statement[];
  /** Set for the body of a BEFORE ALL or AFTER ALL hook. */
  inFileHook?: boolean;
  /** If known: at least the names that it reads and does not bind. */
  free?: string[];
}

type Of<Kind extends string, Fields = unknown> = { kind: Kind; at: Span } & Fields;

export type Node = Statement | Expression | Spread;
export type NodeOf<Kind extends Node['kind']> = Extract<Node, { kind: Kind }>;

export type Statement =
  /** An expression run for its effect. `WAIT 5s` and `LOG x` are the calls `WAIT(5s)` and `LOG(x)`. */
  | Of<'expression', { value: Expression }>
  /** `a = b`; with `op`, `a += b` and its kin. `a++` is `a += 1`; `CLEAR a.b` is `a.b = null`. */
  | Of<'assign', { target: Target; op?: ArithmeticOperator; value: Expression }>
  /** `ASSERT c`, `ASSERT c, "why"`, `assert(c)`. `ASSERT c IF d` is an `if` around it. */
  | Of<'assert', { condition: Expression; message?: Expression }>
  /** `AWAIT_STATE c WITH timeout: t`. A `WITH condition: d` is joined to `c` by `and`. */
  | Of<'awaitState', { condition: Expression; timeout?: Expression }>
  /** `AWAIT UNTIL c`, `WAIT UNTIL c`, `WAIT_FOR c`, `AWAIT a == b`: a check that waits for `c`. */
  | Of<'awaitUntil', { condition: Expression; timeout?: Expression; interval?: Expression }>
  /**
   * `s FAILS WITH e`, `s THROWS Type`, `EXPECT THROW s`, `AWAIT_ERROR f`: a check that `body`
   * raises (an error of `type`, if given), which `variable` then holds. The parser puts an `await`
   * around the operation, and turns `WITH code == 1` into `assert` statements that follow this one.
   */
  | Of<'fails', { body: Statement[]; variable: string; type?: string }>
  /** `EITHER:` and `OR:` blocks: a check that one of them, tried in turn, runs with no failure. */
  | Of<'either', { branches: { body: Statement[] }[] }>
  /** `ELSE IF` is an `if` alone in `otherwise`, and so is each further `CASE` of a `SWITCH`. */
  | Of<'if', { condition: Expression; body: Statement[]; otherwise?: Statement[] }>
  /** `FOR [EACH] target IN source`. */
  | Of<'for', { target: Pattern; source: Expression; body: Statement[] }>
  /** With `bodyFirst`, `DO: … WHILE c`. `UNTIL c` is `WHILE NOT c`. */
  | Of<'while', { condition: Expression; body: Statement[]; bodyFirst?: true }>
  /** `LOOP up to n times`, `REPEAT n times`. Running out is not a failure. */
  | Of<'repeat', { count: Expression; body: Statement[] }>
  | Of<'break'>
  | Of<'continue'>
  /** `PASS` does nothing, and is not a check. */
  | Of<'pass'>
  | Of<'return', { value?: Expression }>
  /** `THROW e`, `RAISE e`. */
  | Of<'throw', { value: Expression }>
  | Of<'try', { body: Statement[]; catches?: Catch[]; finally?: Statement[] }>
  /** `FUNCTION f(a):`, `f(a):`, `f(a) => b`, `F(a) = b`. One `lent` by another test hides no name. */
  | Of<'function', { name: string; params: Parameter[]; body: Statement[]; lent?: true }>
  /** `BEFORE ALL TESTS:`, `AFTER EACH TEST:` (or `AFTER TEST:`) and so on. */
  | Of<'hook', { when: 'before' | 'after'; scope: 'all' | 'each'; body: Statement[] }>
  /** An `interface`, `class`, `struct`, `enum` or bodiless `function` that only illustrates. */
  | Of<'declaration', { keyword: string; name: string; members?: string[] }>;

export type Expression =
  /** `null`, `NULL`, `none` and `nil` are null. `undefined`, `NaN` and `Infinity` are names. */
  | Of<'literal', { value: string | number | boolean | null }>
  /** `500ms`, `5s`, `10 seconds`. A unit after anything but a number is a product with one unit. */
  | Of<'duration', { ms: number }>
  /** `"a-${b}"`, or the URL or a header of an `http`: the parts joined as text. */
  | Of<'template', { parts: (string | Expression)[] }>
  | Of<'regex', { pattern: string; flags?: string }>
  /**
   * A variable, function, type or constant. It may be qualified: `PublicAPI::ObjectMessage`. With
   * `optional`, as in `FOR EACH c created by the test (a / b)`, it is null when nothing defines it.
   */
  | Of<'name', { name: string; optional?: true }>
  | Of<'list', { items: (Expression | Spread)[] }>
  /** A bare key is a string literal, and `{a}` is `{"a": a}`. `{"a", "b"}` is `SET(["a", "b"])`. */
  | Of<'map', { entries: (Entry | Spread)[] }>
  /** `a.b`; with `optional`, `a?.b`, which is null when `a` is (as is the call `a?.b()`). */
  | Of<'member', { object: Expression; name: string; optional?: true }>
  | Of<'index', { object: Expression; index: Expression }>
  /** `a[from:to]`, without `to`. (`a[1..3]` is an `index` by a `range`.) */
  | Of<'slice', { object: Expression; from?: Expression; to?: Expression }>
  /**
   * A block under a call, as in `SCHEDULE_AFTER(1s):`, is a last, lambda
   * argument. A trailing `WITH timeout: t` is a named argument. The condition of `poll_until` and
   * its kin is put in a lambda, unless it is one or is a bare name.
   */
  | Of<'call', { callee: Expression; args: Argument[] }>
  /** `(a) => b`, `a => {…}`, `FUNCTION(a):`. A body that is one expression becomes a `return`. */
  | Of<'lambda', { params: Parameter[]; body: Statement[] }>
  /** `AWAIT f`; with `all`, `AWAIT_ALL list`, which gives the list of results. */
  | Of<'await', { value: Expression; all?: true; timeout?: Expression }>
  /** Every negated form (`NOT IN`, `IS NOT`, `does NOT contain`) is `not` around the plain one. */
  | Of<'unary', { op: 'not' | '-' | '~' | 'typeof'; operand: Expression }>
  /** `ignoreCase` is a trailing `(case insensitive)`. */
  | Of<'binary', { op: BinaryOperator; left: Expression; right: Expression; ignoreCase?: true }>
  /** `a IS EMPTY`. `IS SET` and `IS PRESENT` are `not` `null`; `ARE all unique` is `unique`. */
  | Of<'test', { value: Expression; test: 'null' | 'empty' | 'unique' | 'complete' }>
  /**
   * `a IS T`, `a IS T/U` (any of them), `a IS T<E>` (`of` is E, the type of the items), `IS []byte`
   * (`bytes`). A single name that is a variable, as in `a IS root`, asks for the same object.
   */
  | Of<'is', { value: Expression; types: string[]; of?: string }>
  /** `c ? a : b`, `a IF c ELSE b`. */
  | Of<'conditional', { condition: Expression; ifTrue: Expression; ifFalse: Expression }>
  /** `from..to`, with both ends; empty when `to` is less than `from`. */
  | Of<'range', { from: Expression; to: Expression }>
  /** `[value FOR a IN b IF c FOR d IN e]`; with `key`, `{key: value FOR …}`, a map. */
  | Of<'comprehension', { key?: Expression; value: Expression; clauses: Clause[] }>
  /**
   * `ALL x IN s: c`, `ANY x IN s: c`, `s CONTAINS x WHERE c` (any), `FIND [x IN] s WHERE c` (or
   * null), `FILTER …`, `COUNT …`. With no `variable`, a name in `c` is first the item's member, then
   * a variable, and else null. (Where `c` reads only `x.…` the parser has made `x` the variable.)
   */
  | Of<'query', { op: QueryOperator; variable?: string; source: Expression; condition: Expression }>
  /** `POST url WITH Header: text WITH body: value`: sends the request, and gives the response. */
  | Of<
      'http',
      { method: string; url: Expression; headers?: (Header | Spread)[]; body?: Expression }
    >
  /** The `from path` of `WITH body from path`: the content of that file. */
  | Of<'fixture', { path: string }>;

export type QueryOperator = 'all' | 'any' | 'find' | 'filter' | 'count';
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '**' | '&' | '|' | '^' | '<<' | '>>';

export type BinaryOperator =
  | ArithmeticOperator
  /** These stop early and give an operand: `a OR {}`. `and` of two numbers is `flags AND 32`. */
  | ('and' | 'or' | '??')
  | ('==' | '!=' | '<' | '<=' | '>' | '>=')
  /** `===`, `IS SAME AS`: the same object, or equal plain values. */
  | 'same'
  /** `a IN b` is `b CONTAINS a`: an item of a list, a key of a map, a part of a string. */
  | ('in' | 'contains')
  | ('containsInOrder' | 'startsWith' | 'endsWith' | 'matches')
  /** `a HAS b`, where `right` is a string: `a` has a member of that name that is not null. */
  | 'has';

/** `...value` in a list or a map, or as the value of an argument. */
export type Spread = Of<'spread', { value: Expression }>;

export type Pattern =
  /** With `rest`, the last `...name` of a list or a map, which takes all that is left. */
  | Of<'name', { name: string; rest?: true }>
  /** `[a, b]`, `(a, b)` and `a, b` take a list apart. */
  | Of<'list', { items: Pattern[] }>
  /** `{ a, b: c }` reads the members `a` and `b` into `a` and `c`. */
  | Of<'map', { entries: { key: NodeOf<'literal'>; value: Pattern }[] }>;

export type Target = Pattern | NodeOf<'member' | 'index'>;

export interface Entry {
  key: Expression;
  value: Expression;
}

export interface Argument {
  name?: string;
  value: Expression | Spread;
}

/** Types are dropped. A parameter that gets no argument has its `default`, or else null. */
export interface Parameter {
  name: string;
  at: Span;
  default?: Expression;
  /** `...name` takes the remaining positional arguments, as a list. */
  rest?: true;
  /** `({a, b}) =>` takes its argument apart. */
  pattern?: Pattern;
}

export interface Clause {
  target: Pattern;
  source: Expression;
  condition?: Expression;
}

export interface Catch {
  type?: string;
  variable?: string;
  body: Statement[];
}

export interface Header {
  name: string;
  value: Expression;
}
