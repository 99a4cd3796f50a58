import type { Rule } from '../rule.js';

const PARTS = ['key_name', 'key_secret'];

export const keyParts: Rule = {
  name: 'key-parts',
  clause: 'RSA11; an API key is its name and its secret',
  trigger: /\bkey_(name|secret)\b/,
  *find(code) {
    const isSet = (name: string): boolean => {
      const binding = String.raw`^[ \t]*(?:[\w\[(, ]+[ ,\[(])?${name}\b[\w\]), ]*(?:=(?!=)|\bIN\b)`;
      const parameter = String.raw`\b${name}\b[\w, ]*\)\s*(?:=>|:$)`;
      return new RegExp(`${binding}|${parameter}`, 'm').test(code.textInForce());
    };
    if (!isSet('api_key')) return;
    for (const name of PARTS.filter((part) => !isSet(part))) {
      for (const node of code.all('name').filter((each) => each.name === name)) {
        if (code.textOf(node) !== name || code.parentOf(node)?.kind === 'template') continue;
        yield {
          at: node,
          message: `nothing sets ${name}; it is a part of api_key`,
          edits: [code.replace(node, `extract_${name}(api_key)`)],
        };
      }
    }
  },
};
