import { stepsOf, type Step } from './steps.js';
import type { Project } from './project.js';

/** Takes the place of a command that CI cannot run. False means that the page must end there. */
export type StandIns = Record<string, () => boolean>;

/** Does what a page says, and throws where the page is wrong. Gives whether it reached the end. */
export function follow(
  page: string,
  markdown: string,
  project: Project,
  standIns: StandIns = {},
): boolean {
  let printed = '';
  for (const block of stepsOf(page, markdown)) {
    if (block[0]?.kind === 'run') printed = '';
    for (const step of block) {
      const standIn = step.kind === 'run' && standIns[step.command];
      try {
        if (!standIn) printed += take(step, project, printed);
        else if (!standIn()) return false;
      } catch (error) {
        throw new Error(`${page}:${step.line}: ${(error as Error).message}`);
      }
    }
  }
  return true;
}

/** Gives what the step printed. */
function take(step: Step, project: Project, printed: string): string {
  if (step.kind === 'run') return project.run(step.command, step.exitCode);
  if (step.kind === 'output') requireLines(step.quoted, printed);
  else if (step.kind === 'show') requireLines(step.quoted, project.read(step.file));
  else if (step.kind === 'save') project.write(step.file, step.text);
  else {
    const parts = project.read(step.file).split(step.before);
    if (parts.length !== 2) throw new Error(`${step.file} must hold the old lines exactly once`);
    project.write(step.file, parts.join(step.after));
  }
  return '';
}

/** Each quoted line must be a whole line of the text, in order. `…` stands for anything. */
function requireLines(quoted: string, text: string): void {
  const linesOf = (all: string): string[] =>
    all.split('\n').map((line) => line.trim().replace(/\s+/g, ' '));
  const lines = linesOf(text);
  let next = 0;
  for (const wanted of linesOf(quoted).filter((line) => line !== '' && line !== '…')) {
    const source = wanted.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*');
    const pattern = new RegExp(`^${source}$`);
    next = lines.findIndex((line, index) => index >= next && pattern.test(line)) + 1;
    if (next === 0) throw new Error(`the line "${wanted}" is missing or out of order in:\n${text}`);
  }
}
