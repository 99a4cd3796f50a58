import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readSourceMap } from '../../src/sdk-coverage/source-map.js';
import { copySdk } from '../faults/ably-js/sdk.js';
import { withFault, withProbes } from './rewrite.js';
import { faultsIn, type Fault } from './sites.js';

const BUNDLES = ['build/ably-node.js', 'build/liveobjects.js'];

/** Makes copies of the installed ably-js under `scratch`. Each is given as its folder. */
export class Copies {
  readonly clean: string;
  readonly faults: Fault[] = [];
  private readonly code = new Map<string, string>();
  private made = 0;

  constructor(private readonly scratch: string) {
    this.clean = join(scratch, 'clean');
    copySdk(this.clean);
    const installed = join(createRequire(import.meta.url).resolve('ably'), '..', '..');
    for (const bundle of BUNDLES) {
      const code = readFileSync(join(installed, bundle), 'utf8');
      this.code.set(bundle, code);
      this.faults.push(...faultsIn(bundle, code, readSourceMap(join(installed, bundle), code)!));
    }
  }

  probed(): string {
    return this.copy((code, bundle) => withProbes(code, bundle, this.faults));
  }

  faulty(fault: Fault): string {
    return this.copy((code, bundle) => (bundle === fault.bundle ? withFault(code, fault) : code));
  }

  private copy(rewrite: (code: string, bundle: string) => string): string {
    const folder = join(this.scratch, `copy-${++this.made}`);
    cpSync(this.clean, folder, { recursive: true });
    for (const [bundle, code] of this.code) {
      writeFileSync(join(folder, bundle), rewrite(code, bundle));
    }
    return folder;
  }
}
