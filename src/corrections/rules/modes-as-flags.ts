import type { Node } from '../../language/ast.js';
import type { Rule } from '../rule.js';
import { frames } from '../traffic.js';

export const modesAsFlags: Rule = {
  name: 'modes-as-flags',
  clause: 'RTL4m, TR3',
  trigger: /\bmodes["']?\s*:/,
  *find(code) {
    for (const { record } of frames(code)) {
      const [modes, flags] = [record.get('modes'), record.get('flags')];
      if (modes?.kind !== 'list' || modes.items.length === 0 || flags?.kind === 'list') continue;
      const names = modes.items.map(flagName);
      if (names.includes(null)) continue;
      const bits = names.join(' | ');
      yield {
        at: modes,
        message: 'a protocol message has no field for modes; they travel among its flags',
        edits: flags
          ? [code.replace(flags, `${code.textOf(flags)} | ${bits}`), record.remove('modes')]
          : [record.replace('modes', 'flags', bits)],
      };
    }
  },
};

function flagName(mode: Node): string | null {
  const name =
    mode.kind === 'literal'
      ? mode.value
      : mode.kind === 'name' || mode.kind === 'member'
        ? mode.name
        : null;
  if (typeof name !== 'string' || (mode.kind === 'name' && name !== name.toUpperCase()))
    return null;
  return name.replace(/([a-z])([A-Z])/g, '$1_$2').toUpperCase();
}
