// What `check` needs to know of the language without running it.
export { BUILTIN_NAMES } from './builtins/index.js';
export { isCheck } from './checks/ledger.js';
export { BUILTIN_TYPES } from './operations/types.js';
