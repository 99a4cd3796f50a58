// What `check` prints.
import picocolors from 'picocolors';
import type { CheckResult } from '../checker/check.js';
import { printable } from '../diagnostics/frame.js';
import { renderAnnotations, type Annotation } from '../reporters/annotation.js';
import { wantsColor, withoutCommands } from '../reporters/pretty.js';
import { plural } from '../results/describe.js';

/** Errors come last, where a terminal leaves them in view. */
export function describeFindings(result: CheckResult, stream: NodeJS.WriteStream): string {
  const { bold, red, yellow } = picocolors.createColors(wantsColor(stream));
  const warnings = result.findings.filter(({ severity }) => severity === 'warning');
  const errors = result.findings.filter(({ severity }) => severity === 'error');
  const blocks = [...warnings, ...errors].map(({ severity, rule, message, frame }) => {
    const kind = (severity === 'error' ? red : yellow)(`${severity}[${rule}]`);
    return `${bold(`${kind}: ${printable(message)}`)}\n${frame}`;
  });
  const found = `${plural(errors.length, 'error')} and ${plural(warnings.length, 'warning')}`;
  const summary = `${found} in ${plural(result.files, 'file')}, ${plural(result.tests, 'test')}`;
  const correctable = result.findings.filter((finding) => finding.correctable).length;
  const advice =
    correctable > 0 ? `; \`uts-runner fix\` corrects ${correctable} of the warnings` : '';
  return withoutCommands(`${[...blocks, summary + advice].join('\n\n')}\n`);
}

export function annotate({ findings }: CheckResult, cwd: string): string {
  const annotations = findings.map(
    ({ rule, line, column, endLine, endColumn, ...rest }): Annotation => ({
      ...rest,
      title: rule,
      span: [line, column, endLine, endColumn],
    }),
  );
  return renderAnnotations(annotations, cwd, "The step's log has them all.");
}
