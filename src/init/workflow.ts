import { Document } from 'yaml';
import { quoteForShell } from '../diagnostics/shell.js';
import type { FoundSdk } from './find-sdk.js';
import type { FoundClone } from './find-specs.js';

type Step = Record<string, unknown>;

const NODE_VERSION = 24;
const CHECKOUT_PATH = 'specification';

export interface Project {
  sdk: FoundSdk;
  clone: FoundClone | null;
  /** The specs that the config file names. */
  paths: string[];
  hasLockFile: boolean;
}

/** A GitHub Actions workflow that runs what the config file says, and keeps the reports. */
export function workflowFor(project: Project): string {
  const { clone, paths } = project;
  // A workflow can check a repository out only inside its workspace.
  const moved =
    clone && !clone.isInProject
      ? paths.map((path) => (path === clone.path ? CHECKOUT_PATH : path))
      : [];
  // Without the flag, npx would fetch whatever package has this name, were the runner not installed.
  const command = [
    'npx',
    '--no-install',
    'uts-runner',
    'run',
    ...moved,
    '--reporter',
    'pretty,github,json,html',
  ];
  const steps: Step[] = [
    { uses: 'actions/checkout@v5', with: { submodules: 'recursive' } },
    ...(clone && !clone.isSubmodule ? [checkOutSpecs(clone)] : []),
    { uses: 'actions/setup-node@v6', with: { 'node-version': NODE_VERSION } },
    { run: project.hasLockFile ? 'npm ci' : 'npm install' },
    ...prepareSdk(project.sdk),
    {
      run: command
        .map((word) => quoteForShell(word, 'linux'))
        .join(' ')
        .replaceAll('${{', '$ {{'),
    },
    {
      uses: 'actions/upload-artifact@v6',
      if: '${{ !cancelled() }}',
      with: { name: 'uts-reports', path: 'reports/latest' },
    },
  ];
  const workflow = {
    name: 'UTS',
    on: { push: null, pull_request: null },
    permissions: { contents: 'read' },
    jobs: { uts: { 'runs-on': 'ubuntu-latest', steps } },
  };
  return new Document(workflow).toString({ nullStr: '', lineWidth: 0 });
}

/** The deviation list fits one commit of the specs, so CI takes that one. */
function checkOutSpecs({ path, isInProject, commit }: FoundClone): Step {
  const place = { ref: commit ?? 'main', path: isInProject ? path : CHECKOUT_PATH };
  return {
    uses: 'actions/checkout@v5',
    with: { repository: 'ably/specification', ...place, submodules: true },
  };
}

function prepareSdk({ adapter, sdk }: FoundSdk): Step[] {
  if (adapter === 'ably-python')
    return [{ uses: 'actions/setup-python@v6', with: { 'python-version': '3.12' } }];
  if (adapter === 'ably-java') {
    const jdk = {
      uses: 'actions/setup-java@v5',
      with: { distribution: 'temurin', 'java-version': 17 },
    };
    return [jdk, ...(sdk ? [{ run: './gradlew :java:jar' }] : [])];
  }
  return adapter === 'ably-js' && sdk === '.' ? [{ run: 'npm run build' }] : [];
}
