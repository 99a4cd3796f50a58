import { fileURLToPath } from 'node:url';
import { join } from 'node:path';
import type { AdapterFactory } from '../../src/adapter/adapter.js';
import { startExecAdapter } from '../../src/adapter-protocol/index.js';
import { findInterpreter } from './interpreter.js';

// The bundle puts this module in dist/, and the package ships the Python files where they are.
const SOURCES = fileURLToPath(new URL('../adapters/ably-python/', import.meta.url));

const createAdapter: AdapterFactory = async (options) =>
  startExecAdapter({
    ...options,
    command: [await findInterpreter(options, SOURCES), join(SOURCES, 'main.py')],
    // Sets of strings then iterate in the same order on every run.
    env: { PYTHONHASHSEED: '0' },
  });

export default createAdapter;
