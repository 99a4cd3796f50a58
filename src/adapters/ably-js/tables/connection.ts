import type { Table } from '../mapping.js';

export const connection: Table = {
  types: {
    Connection: {
      classes: ['Connection'],
      members: {
        errorReason: 'ErrorInfo',
        checkConnectivity: { path: 'ably.http.checkConnectivity' },
      },
    },
  },
  functions: {
    get_backoff_coefficient: { path: 'Realtime.Utils.getBackoffCoefficient' },
    get_jitter_coefficient: { path: 'Realtime.Utils.getJitterCoefficient' },
  },
};
