import type { Node } from '../../language/ast.js';
import type { Rule } from '../rule.js';
import { clientConstructions } from '../traffic.js';

export const invalidOptionsCode: Rule = {
  name: 'invalid-options-code',
  clause: 'RSC1b',
  trigger: /\.code\s*==\s*40000\b/,
  *find(code) {
    const constructions = new Set<Node>(clientConstructions(code));
    const onlyConstructs = ({ body }: { body: Node[] }): boolean =>
      body.every((statement) => {
        const value =
          statement.kind === 'expression' || statement.kind === 'assign'
            ? statement.value
            : statement;
        return constructions.has(value.kind === 'await' ? value.value : value);
      });
    for (const { op, left, right } of code.all('binary')) {
      if (op !== '==' || right.kind !== 'literal' || right.value !== 40000) continue;
      if (left.kind !== 'member' || left.name !== 'code' || left.object.kind !== 'name') continue;
      const error = left.object.name;
      const source = code
        .all('fails')
        .findLast(({ variable, at }) => variable === error && at[0] <= left.at[0]);
      if (!source || !onlyConstructs(source)) continue;
      yield {
        at: right,
        message: 'a client that is given invalid options raises 40106, not 40000',
        edits: [code.replace(right, '40106')],
      };
    }
  },
};
