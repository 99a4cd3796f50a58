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
