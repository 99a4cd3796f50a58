import type { Table, TypeMapping } from '../mapping.js';
import { apply, instantiate } from '../native.js';

// Errors are closed because those from Node and its HTTP clients carry sockets and agents.
const error: TypeMapping = {
  closed: true,
  members: {
    code: {},
    statusCode: {},
    message: {},
    href: {},
    requestId: {},
    detail: {},
    cause: 'ErrorInfo',
    toString: { call: (target: unknown) => apply(target, 'toString') },
  },
};

const languageError: TypeMapping = {
  ...error,
  build: ({ message, ...fields }) => Object.assign(new Error(message as string), fields),
};

export const errors: Table = {
  types: {
    ErrorInfo: {
      ...error,
      classes: ['ErrorInfo', 'PartialErrorInfo'],
      // JSON that the SDK left unparsed stays plain data, and is no error of any kind.
      when: (target) => target instanceof Error,
      // Other SDKs wrap an ErrorInfo in an exception; here the two are one object.
      members: { ...error.members, errorInfo: { get: (target) => target } },
      build: ({ errorInfo, message, code, statusCode, ...fields }, { sdk }) =>
        errorInfo ??
        Object.assign(instantiate(sdk.exports, 'ErrorInfo', [message, code, statusCode]), fields),
      statics: { fromJson: { path: 'ErrorInfo.fromValues' } },
    },
    Error: { ...languageError, classes: ['Error'] },
    Exception: languageError,
  },
};
