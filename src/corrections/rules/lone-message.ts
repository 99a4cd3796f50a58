import type { Expression, Node, NodeOf } from '../../language/ast.js';
import { calleeName, type Code } from '../code.js';
import type { Mistake, Rule } from '../rule.js';

const DECODES = /^(parse_json|msgpack_decode)$/;
const MESSAGE =
  'an SDK may publish a single message as an object or in a list, but this accepts only a list';

export const loneMessage: Rule = {
  name: 'lone-message',
  clause: 'RSL1b; the service takes one message as an object or in a list',
  trigger: /\b(parse_json|msgpack_decode)\([^()]*\.body\)/,
  *find(code) {
    const publishes = code.calls(/^publish$/);
    if (publishes.length === 0 || !publishes.every((call) => publishesOne(code, call))) return;
    for (const statement of code.all('assign')) {
      const { target, value } = statement;
      if (target.kind !== 'name' || code.statementOf(statement) !== statement) continue;
      const { name } = target;
      if (
        code
          .all('if')
          .some(({ condition }) =>
            isListTest(condition.kind === 'unary' ? condition.operand : condition, name),
          )
      )
        continue;
      if (value.kind === 'index' && isFirstItem(value) && isBody(code, value.object)) {
        const unwrap = code.insertBelow(statement, [
          `IF ${name} IS List:`,
          `  ${name} = ${name}[0]`,
        ]);
        yield {
          at: value,
          message: MESSAGE,
          edits: [code.replace(value, code.textOf(value.object)), unwrap],
        };
      } else if (isBody(code, value)) {
        yield* readAsList(code, statement, name);
      }
    }
  },
};

function* readAsList(code: Code, statement: Node, name: string): Iterable<Mistake> {
  if (!code.all('index').some((each) => isFirstItem(each) && isName(each.object, name))) return;
  // Once the body is put in a list, what is left to check is that it holds a message.
  const listChecks = code.all('assert').filter(({ condition }) => isListTest(condition, name));
  const isFirst = code.all('assign').find(({ target }) => isName(target, name)) === statement;
  const edits = [
    code.insertBelow(statement, [`IF ${name} IS NOT List:`, `  ${name} = [${name}]`]),
    ...(isFirst ? listChecks : []).map(({ condition }) =>
      code.replace(condition, `${name}[0] IS Map`),
    ),
  ];
  yield { at: statement, message: MESSAGE, edits };
}

/** With a name and data, or one Message. RSL1c asks for a list where a list is given. */
function publishesOne(code: Code, { callee, args }: NodeOf<'call'>): boolean {
  if (/\b(annotations|push)\b/.test(code.textOf(callee))) return false;
  const [first] = args;
  if (!first || first.value.kind === 'spread' || first.name === 'messages') return false;
  if (first.name) return true;
  const value = code.resolve(first.value);
  if (value.kind === 'call') return calleeName(value) === 'Message';
  return value.kind === 'literal' || value.kind === 'template' || value.kind === 'map';
}

function isBody(code: Code, value: Expression): boolean {
  return (
    value.kind === 'call' &&
    DECODES.test(calleeName(value)) &&
    code.textOf(value).endsWith('.body)')
  );
}

function isFirstItem({ index }: NodeOf<'index'>): boolean {
  return index.kind === 'literal' && index.value === 0;
}

function isListTest(condition: Expression, name: string): boolean {
  return (
    condition.kind === 'is' &&
    isName(condition.value, name) &&
    /^(List|Array)$/i.test(condition.types.join())
  );
}

function isName(node: Node, name: string): boolean {
  return node.kind === 'name' && node.name === name;
}
