import type { Target } from '../../../mocks/http/target.js';
import { Dict, type Value } from '../../values/value.js';
import { NativeObject } from '../native.js';

/** Header names ignore letter case. */
export class Headers extends Dict {
  static of(headers: Record<string, string | string[] | undefined>): Headers {
    const entries = Object.entries(headers);
    return new Headers(entries.map(([name, value]) => [name, [value ?? []].flat().join(', ')]));
  }

  override get(name: string): Value | undefined {
    return super.get(name.toLowerCase());
  }

  override has(name: string): boolean {
    return super.has(name.toLowerCase());
  }

  override set(name: string, value: Value): this {
    return super.set(name.toLowerCase(), value);
  }

  override delete(name: string): boolean {
    return super.delete(name.toLowerCase());
  }
}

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
