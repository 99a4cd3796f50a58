import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { quoteForShell } from '../../src/diagnostics/shell.js';
import { follow, type StandIns } from './follow.js';
import { Project } from './project.js';

const { version, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const ABLY = `ably@${dependencies.ably}`;
const INSTALL = `npm install --save-dev ./uts-runner-${version}.tgz ${ABLY}`;
const CLONE = 'git clone --recurse-submodules https://github.com/ably/specification';

/**
 * Follows the walk-throughs in one new project, and then hands that project to `use`. With `--git`,
 * the runner is installed from this clone's git URL in place of its tarball.
 */
export function followWalkthroughs(use: (project: Project) => void = () => {}): void {
  const project = new Project();
  const specs = process.env.UTS_SPEC_REPO;
  const standIns: StandIns = {
    [CLONE]: () => {
      if (specs)
        cpSync(specs, project.path('specification'), { recursive: true, dereference: true });
      return Boolean(specs);
    },
  };
  const open = (name: string): boolean => {
    const page = `docs/walkthroughs/${name}.md`;
    console.log(page);
    const markdown = readFileSync(page, 'utf8');
    // A command that no longer has its stand-in would reach GitHub.
    if (markdown.replaceAll(`\n${CLONE}\n`, '').includes('\ngit clone')) {
      throw new Error(`${page}: the only clone that a page may make is: ${CLONE}`);
    }
    return follow(page, markdown, project, standIns);
  };

  try {
    if (process.argv.includes('--git')) {
      const url = quoteForShell(`git+${pathToFileURL('.')}`, 'linux');
      standIns[INSTALL] = () => (project.run(`npm install --save-dev ${url} ${ABLY}`), true);
    } else {
      project.run(`npm pack --silent ${quoteForShell(resolve('.'), 'linux')}`);
    }
    const hasSpecs = open('sdk-in-ci');
    if (hasSpecs) open('translated-suite');
    else console.log("Skipped the steps that need Ably's specs, as UTS_SPEC_REPO is not set.");
    open('write-a-spec');
    use(project);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  } finally {
    project.remove();
  }
}
