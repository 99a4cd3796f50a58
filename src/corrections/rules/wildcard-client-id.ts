import type { Code } from '../code.js';
import type { TextEdit } from '../edits.js';
import { RecordLiteral } from '../record.js';
import type { Rule } from '../rule.js';
import { clientConstructions, frames, isConnected, sentValues } from '../traffic.js';
import { detailsFor, keyFor } from './connection-details.js';

const WILDCARD = '"*"';

export const wildcardClientId: Rule = {
  name: 'wildcard-client-id',
  clause: 'RSA7c, RSA7b4',
  trigger: /\bclientId["']?\s*:\s*["']\*["']/,
  *find(code) {
    const clients = clientConstructions(code);
    const isRefused = clients.some((call) =>
      code.ancestorsOf(call).some(({ kind }) => kind === 'fails' || kind === 'try'),
    );
    if (isRefused || clients.length === 0) return;
    for (const options of RecordLiteral.all(code).filter(({ type }) => type === 'ClientOptions')) {
      const clientId = options.get('clientId');
      if (clientId?.kind !== 'literal' || clientId.value !== '*') continue;
      if (code.ancestorsOf(options.node).some(({ kind }) => kind === 'fails')) continue;
      yield {
        at: clientId,
        message: 'the option clientId cannot be "*"; it is the service that grants a wildcard',
        // With several clients, it cannot be told which CONNECTED is for this one.
        edits: [options.remove('clientId'), ...(clients.length === 1 ? grantWildcard(code) : [])],
      };
    }
  },
};

function grantWildcard(code: Code): TextEdit[] {
  const written = frames(code)
    .filter(isConnected)
    .flatMap(({ record }) => {
      const details = record.record('connectionDetails');
      if (details)
        return details.get('clientId') || !code.owns(details.node)
          ? []
          : details.add({ clientId: WILDCARD });
      if (record.get('connectionDetails')) return [];
      const fields = { connectionKey: keyFor(code, record), clientId: WILDCARD };
      return record.add({ connectionDetails: detailsFor(record, fields) });
    });
  const templates = code
    .all('name')
    .filter((node) => node.name === 'CONNECTED_MESSAGE' && sentValues(code).includes(node))
    .map((node) => {
      const details = `ConnectionDetails(connectionKey: "test-connection-key", clientId: ${WILDCARD})`;
      const margin = code.source.marginOf(node.at[0]);
      const fields = [
        'action: CONNECTED',
        'connectionId: "test-connection-id"',
        `connectionDetails: ${details}`,
      ];
      const lines = fields.map((field) => `\n${margin}  ${field}`).join(',');
      return code.replace(node, `ProtocolMessage(${lines}\n${margin})`);
    });
  return [...written, ...templates];
}
