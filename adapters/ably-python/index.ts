import { fileURLToPath } from 'node:url';
import { join } from 'node:path';
import type { AdapterFactory } from '../../src/adapter/adapter.js';
import { startExecAdapter } from '../../src/adapter-protocol/index.js';
import { cachedInterpreter, usersInterpreter } from './interpreter.js';
import { findCheckout } from './project.js';

// The bundle puts this module in dist/, and the package ships the Python files where they are.
const SOURCES = fileURLToPath(new URL('../adapters/ably-python/', import.meta.url));

const createAdapter: AdapterFactory = async (options) => {
  const sdk = options.sdk ?? findCheckout(options.cwd);
  const python = await usersInterpreter(options);
  const adapter = await startExecAdapter({
    ...options,
    sdk,
    command: [python ?? (await cachedInterpreter(SOURCES)), join(SOURCES, 'main.py')],
    // Sets of strings then iterate in the same order on every run.
    env: { PYTHONHASHSEED: '0' },
  });
  if (!sdk && !python) adapter.info.bundled = true;
  return adapter;
};

export default createAdapter;
