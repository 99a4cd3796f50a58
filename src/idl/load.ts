import { readText, UnreadableFile } from '../diagnostics/read-text.js';
import { resolve } from 'node:path';
import { Api } from './api.js';
import type { Model } from './model.js';
import { parseFeatures } from './parse.js';
import { apiFrom, shippedApi } from './shipped.js';

export interface ApiSources {
  cwd: string;
  /** The features specs of the repository that holds a spec file. */
  featuresOf(file: string): string[];
  /** Gives what `parse` gave for these files as they are now, if that was kept. */
  cached(features: readonly string[], parse: () => Model): Model;
}

/** The API of each spec repository in a run. It reads each features spec once. */
export class ApiLoader {
  private readonly byFeatures = new Map<string, Api>();
  private readonly byFile = new Map<string, Api>();

  constructor(private readonly sources: ApiSources) {}

  /** The API that the tests in a spec file, or a folder of them, are written against. */
  apiOf(file: string): Api {
    let api = this.byFile.get(file);
    if (!api) this.byFile.set(file, (api = this.load(this.sources.featuresOf(file))));
    return api;
  }

  load(features: readonly string[]): Api {
    if (features.length === 0) return shippedApi();
    const key = features.join('\n');
    let api = this.byFeatures.get(key);
    if (!api) {
      const parse = (): Model => apiFrom(features.map((file) => this.read(file))).model;
      this.byFeatures.set(key, (api = new Api(this.sources.cached(features, parse))));
    }
    return api;
  }

  private read(file: string): Model {
    try {
      return parseFeatures(readText(resolve(this.sources.cwd, file)), file);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      const message = `its IDL is left out, since ${error.reason}`;
      const span = [error.line, 1, error.line, 1] as const;
      return { types: [], enums: [], functions: [], warnings: [{ file, span, message }] };
    }
  }
}
