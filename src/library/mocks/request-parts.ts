import type { Target } from '../../../mocks/http/target.js';
import { Dict, type Value } from '../../values/value.js';
import { NativeObject } from '../native.js';

/** The parts of an address, which a URL, a request and a connection all have. */
export function targetFields(target: Target): Record<string, () => Value> {
  let params: Dict | undefined;
  const query = (): Dict => (params ??= new Dict(target.params));
  return {
    scheme: () => target.scheme,
    host: () => target.address.host,
    hostname: () => target.address.host,
    port: () => target.address.port,
    tls: () => target.address.tls,
    path: () => target.path,
    pathname: () => target.path,
    query: () => target.query,
    query_params: query,
    query_parameters: query,
    params: query,
  };
}

/** A URL has parts, and compares and prints as its text. */
export function urlOf(target: Target): NativeObject {
  const text = (): string => target.toString();
  return new NativeObject('URL', {
    fields: { ...targetFields(target), href: text },
    methods: { to_string: ['', text] },
    contents: text,
  });
}
