import { unescape } from 'node:querystring';
import { Target } from '../../../mocks/http/target.js';
import { Fault } from '../../values/errors.js';
import { Dict, type Value } from '../../values/value.js';
import { asText, NativeObject } from '../native.js';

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
    path_segments: () => target.path.split('/').slice(1).map(unescape),
    origin: () => `${target.scheme}://${target.authority}`,
    query: () => target.query,
    query_string: () => target.query,
    query_params: query,
    query_parameters: query,
    params: query,
  };
}

/** `parse_url`. What is a URL already stays one. */
export function parseUrl(source: Value): NativeObject {
  if (source instanceof NativeObject && source.typeName === 'URL') return source;
  const text = asText(source, 'a URL');
  const [, scheme, rest = ''] = /^(https?|wss?):\/\/[^/?#]+([^#]*)/.exec(text) ?? [];
  if (!scheme || !URL.canParse(text)) throw new Fault('failed', `this is not a URL: ${text}`);
  const { hostname: host, port } = new URL(text);
  const tls = scheme === 'https' || scheme === 'wss';
  const address = { host, port: Number(port || (tls ? 443 : 80)), tls };
  return urlOf(new Target(scheme as Target['scheme'], address, rest));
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
