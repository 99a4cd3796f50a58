import {
  DiagnosticSeverity,
  type Diagnostic,
  type PublishDiagnosticsParams,
  type Range,
} from 'vscode-languageserver';
import type { Fault } from '../checker/finding.js';
import { shown } from './shown.js';
import type { OpenSpec, Workspace } from './workspace.js';

interface Placed {
  uri: string;
  diagnostic: Diagnostic;
}

export function diagnosticOf(
  { rule, severity, message, notes = [] }: Fault,
  range: Range,
): Diagnostic {
  return {
    range,
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: rule,
    source: 'uts-runner',
    message: shown([message, ...notes].join('\n')),
  };
}

/** The latest findings of each open spec. A fault in a helper is shown once, in the helper. */
export class Findings {
  private readonly bySpec = new Map<
    string,
    { spec: OpenSpec; faults: Fault[]; placed: Placed[] }
  >();

  constructor(
    private readonly workspace: Workspace,
    private readonly publish: (params: PublishDiagnosticsParams) => void,
  ) {}

  /** The faults in this very text, if it has been checked. */
  in(spec: OpenSpec): Fault[] | null {
    const known = this.bySpec.get(spec.uri);
    return known?.spec === spec ? known.faults.filter(({ file }) => file === spec.file) : null;
  }

  async renew(spec: OpenSpec): Promise<void> {
    const faults = await this.workspace.check(spec);
    // If it has changed again, another check is on its way.
    if (this.workspace.spec(spec.uri) !== spec) return;
    const placed = faults.flatMap((fault) => {
      const location = this.workspace.locate(fault, spec);
      return location ? { uri: location.uri, diagnostic: diagnosticOf(fault, location.range) } : [];
    });
    const before = this.bySpec.get(spec.uri)?.placed ?? [];
    this.bySpec.set(spec.uri, { spec, faults, placed });
    this.publishFor(spec.uri, [...before, ...placed]);
  }

  drop(uri: string): void {
    const before = this.bySpec.get(uri)?.placed ?? [];
    this.bySpec.delete(uri);
    this.publishFor(uri, before);
  }

  private publishFor(own: string, touched: Placed[]): void {
    const all = [...this.bySpec.values()].flatMap(({ placed }) => placed);
    for (const uri of new Set([own, ...touched.map((each) => each.uri)])) {
      const distinct = new Map<string, Diagnostic>();
      for (const { diagnostic } of all.filter((each) => each.uri === uri)) {
        const key = JSON.stringify([diagnostic.range, diagnostic.message]);
        if (distinct.get(key)?.severity !== DiagnosticSeverity.Error) distinct.set(key, diagnostic);
      }
      const version = this.bySpec.get(uri)?.spec.version;
      this.publish({ uri, version, diagnostics: [...distinct.values()] });
    }
  }
}
