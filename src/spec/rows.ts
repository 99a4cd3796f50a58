import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Expression, NodeOf, Statement } from '../language/ast.js';
import type { TestLayout } from './layout.js';
import type { ParsedBlock } from './parsed.js';
import type { SpecFile } from './spec-file.js';

/** What a test's table binds in each of its runs, given the names that the test leaves `free`. */
export async function tableRuns(
  file: SpecFile,
  table: TestLayout['table'],
  free: string[],
  errors: Diagnostic[],
): Promise<ParsedBlock[]> {
  if (!table) return [];
  const { reads } = table;
  const columns = typeof reads === 'object' ? reads.columns.filter((c) => free.includes(c)) : null;
  if (columns?.length === 0) return [];
  const whole = await file.parse(table.code, errors);
  const [binding] = whole.statements;
  if (reads === 'list' || binding?.kind !== 'assign') return [whole];
  const rows = (binding.value as NodeOf<'list'>).items as NodeOf<'map'>[];
  return rows.map((row) => {
    const cells = row.entries.flatMap((entry) => {
      const name = 'key' in entry && entry.key.kind === 'literal' ? String(entry.key.value) : '';
      return columns?.includes(name) ? assign(name, entry.value) : [];
    });
    const statements = columns ? cells : [assign('test_case', row)];
    return { ...whole, statements, defined: columns ?? ['test_case'] };
  });
}

export function assign(name: string, value: Expression): Statement {
  return { kind: 'assign', target: { kind: 'name', name, at: value.at }, value, at: value.at };
}
