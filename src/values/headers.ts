import { Dict, type Value } from './value.js';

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
