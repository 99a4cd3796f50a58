import type { Rule } from '../rule.js';

/** The version that upstream's own tests of `request` give. */
const VERSION = 3;

export const requestVersion: Rule = {
  name: 'request-version',
  clause: 'RSC19f',
  trigger: /\.request\(/,
  *find(code) {
    for (const call of code.calls(/^request$/)) {
      const positional = call.args.filter(({ name }) => !name);
      const isPlain = call.args.every(
        ({ name, value }) => name !== 'version' && value.kind !== 'spread',
      );
      if (call.callee.kind !== 'member' || positional.length !== 2 || !isPlain) continue;
      const { end } = code.source.rangeOf(positional[1]!.value.at);
      if (!/^\s*(,|\)$)/.test(code.source.text.slice(end, code.source.rangeOf(call.at).end)))
        continue;
      yield {
        at: call,
        message:
          'request() needs the protocol version, which not every SDK lets a caller leave out',
        edits: [{ start: end, end, text: `, version: ${VERSION}` }],
      };
    }
  },
};
