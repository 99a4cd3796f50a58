export type HeaderList = [name: string, value: string][];

// These describe one hop, so each side of the proxy has its own.
const HOP_BY_HOP =
  /^(connection|keep-alive|proxy-connection|te|trailer|transfer-encoding|upgrade|expect|host|http2-settings|sec-websocket-.*)$/i;

/** The headers to pass on from a flat list of names and values, with their spelling and order. */
export function endToEnd(raw: string[]): HeaderList {
  const headers: HeaderList = [];
  for (let index = 0; index + 1 < raw.length; index += 2) {
    const [name, value] = [raw[index]!, raw[index + 1]!];
    if (!HOP_BY_HOP.test(name)) headers.push([name, value]);
  }
  return headers;
}

export function valueOf(headers: HeaderList, lowerCaseName: string): string | undefined {
  return headers.find(([name]) => name.toLowerCase() === lowerCaseName)?.[1];
}

export function without(headers: HeaderList, lowerCaseName: string): HeaderList {
  return headers.filter(([name]) => name.toLowerCase() !== lowerCaseName);
}

/** In the form that the log shows: lower-case names, repeats joined. */
export function forLog(headers: HeaderList): Record<string, string> {
  const joined = new Map<string, string>();
  for (const [name, value] of headers) {
    const earlier = joined.get(name.toLowerCase());
    joined.set(name.toLowerCase(), earlier === undefined ? value : `${earlier}, ${value}`);
  }
  return Object.fromEntries(joined);
}
