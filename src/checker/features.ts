import { clauseFinder, readFeatures, type Clause } from '../coverage/features.js';
import type { Api } from '../idl/api.js';
import type { ApiLoader } from '../idl/load.js';
import { apiLoader } from '../spec/api-loader.js';
import { featuresOf } from '../spec/repository.js';

export interface Clauses {
  all: Clause[];
  find(id: string): Clause | undefined;
}

interface FeaturesOptions {
  cwd: string;
  cache: boolean;
  /** By default, those of each spec's repository. */
  files?: string[];
}

/** What the features specs say to a spec file: its API and its clauses. Each is read once. */
export class Features {
  private readonly apis: ApiLoader;
  private readonly clauses = new Map<string, Clauses>();

  constructor(private readonly options: FeaturesOptions) {
    this.apis = apiLoader(options);
  }

  filesOf(file: string): string[] {
    const { files, cwd } = this.options;
    return files?.length ? files : featuresOf(file, cwd).features;
  }

  apiOf(file: string): Api {
    const { files } = this.options;
    return files?.length ? this.apis.load(files) : this.apis.apiOf(file);
  }

  /** Null if there are no features specs. */
  clausesOf(file: string): Clauses | null {
    const paths = this.filesOf(file);
    if (paths.length === 0) return null;
    let clauses = this.clauses.get(paths.join('\n'));
    if (!clauses) {
      const specs = paths.map((path) => readFeatures(path, this.options.cwd));
      clauses = { all: specs.flatMap((spec) => spec.clauses), find: clauseFinder(specs) };
      this.clauses.set(paths.join('\n'), clauses);
    }
    return clauses;
  }
}
