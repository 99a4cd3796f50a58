const HIDDEN = '***';
const SECRET_NAMES =
  'authorization|access_?token|token|key|key_?str|key_?secret|secret|mac|device_?secret' +
  '|device_?(?:identity_?)?token|update_?token|connection_?key|recover|resume|password';
// A quote may be escaped, when JSON is quoted inside a message.
const QUOTE = String.raw`\\{0,3}["']`;

/** Each pattern's first group is kept, and the rest of the match is hidden. */
const SECRETS = [
  // JWT, whose header always starts with `{"`.
  /(?<![\w-])(eyJ)[\w-]+\.[\w-]+(?:\.[\w-]*)?/g,
  // API key, unlike `host.name:443/path`. Its name stays, to tell which key was used.
  /(?<![\w-])([\w-]+\.[\w-]+(?::|%3A))(?!\d{1,5}\/)(?:[\w+/=-]|%[0-9A-F]{2}){16,}/gi,
  // Ably token: an app's ID, then a long opaque part.
  /(?<![\w-])([\w-]{4,16}\.)[\w-]{40,}(?:[\w.+/=-]|%[0-9A-Fa-f]{2})*/g,
  /\b((?:Basic|Bearer) +)(?=[a-z]*[A-Z\d+/=_-])[\w.+/=~-]{8,}/g,
  /\b((?:authorization|x-ably-device-?(?:token|secret)): *(?:Basic |Bearer )?)(?!Basic |Bearer )[^\s"',;]+/gi,
  new RegExp(String.raw`([?&](?:${SECRET_NAMES})=)[^&\s"'\\]+`, 'gi'),
  // As an SDK's log writes one.
  /\b(connection_?key ?= ?)[\w-]+![^\s"',;]+/gi,
  // A field. `key` alone is also the name of a map's entry, so it is left to the API key's pattern.
  new RegExp(
    String.raw`(\b(?!key\b)(?:${SECRET_NAMES})(?:${QUOTE})?: ?${QUOTE}(?:Basic |Bearer )?)(?!Basic |Bearer )[^"'\\]+`,
    'gi',
  ),
];

/** The text with API keys, tokens, JWTs and Authorization values hidden. */
export function maskSecrets(text: string): string {
  return SECRETS.reduce((masked, pattern) => masked.replace(pattern, `$1${HIDDEN}`), text);
}

/** The same for a line of code, whose columns must stay where a failure's span says they are. */
export function maskKeepingColumns(line: string): string {
  const stars = (whole: string, kept: string): string => kept.padEnd(whole.length, '*');
  return SECRETS.reduce((masked, pattern) => masked.replace(pattern, stars), line);
}

/** A shorter run of characters says too little of a secret to matter, and may be chance. */
const FRAGMENT = 8;
const SHORTEST_SECRET = 12;
const PUBLIC_PREFIX = /^[\w-]{4,16}\.(?:[\w-]{4,16}(?::|%3A))?/i;

/** Also hides the secrets that a test has met, where they stand bare, encoded or cut short. */
export class SecretMask {
  private readonly fragments = new Set<string>();

  /** Takes note of the secrets that can be recognised in some traffic. */
  learn(text: string): void {
    for (const [whole, kept = ''] of SECRETS.flatMap((pattern) => [...text.matchAll(pattern)])) {
      const secret = whole.slice(kept.length).replace(PUBLIC_PREFIX, '');
      // A connection's key holds its ID, which is no secret.
      if (secret.length < SHORTEST_SECRET || /connection_?key|recover|resume/i.test(kept)) continue;
      // Base64 has three alignments, by what precedes the secret.
      const encoded = [0, 1, 2].map((skip) => Buffer.from(secret.slice(skip)).toString('base64'));
      for (const form of [secret, encodeURIComponent(secret), ...encoded]) {
        for (let at = 0; at + FRAGMENT <= form.length; at++)
          this.fragments.add(form.slice(at, at + FRAGMENT));
      }
    }
  }

  hide(text: string): string {
    const masked = maskSecrets(text);
    let result = '';
    let hiddenUpTo = -1;
    for (let at = 0; at < masked.length; at++) {
      if (this.fragments.has(masked.slice(at, at + FRAGMENT))) {
        if (at > hiddenUpTo) result += HIDDEN;
        hiddenUpTo = at + FRAGMENT;
      }
      if (at >= hiddenUpTo) result += masked[at];
    }
    return result;
  }
}
