import { RecordLiteral } from '../record.js';
import type { Rule } from '../rule.js';
import { expectsNo, responses } from '../traffic.js';

const METRICS = [
  'connections',
  'publishers',
  'subscribers',
  'presenceConnections',
  'presenceMembers',
  'presenceSubscribers',
];
const OCCUPANCY = `{ "metrics": { ${METRICS.map((name) => `"${name}": 0`).join(', ')} } }`;

export const channelOccupancy: Rule = {
  name: 'channel-occupancy',
  clause: 'CHD2b, CHS2b, CHO2a',
  trigger: /\bchannelId["']?\s*:/,
  *find(code) {
    if (
      code.calls(/^status$/).length === 0 ||
      expectsNo(code, 'occupancy') ||
      expectsNo(code, 'status')
    )
      return;
    for (const { body } of responses(code)) {
      const details = RecordLiteral.of(code, body);
      if (!details?.get('channelId') || !code.owns(details.node)) continue;
      const status = details.record('status');
      if (details.get('status') && (!status || status.get('occupancy') || !code.owns(status.node)))
        continue;
      yield {
        at: details.node,
        message: "this channel's details have no occupancy, which the service always sends",
        edits: status
          ? status.add({ occupancy: OCCUPANCY })
          : details.add({ status: `{ "isActive": true, "occupancy": ${OCCUPANCY} }` }),
      };
    }
  },
};
