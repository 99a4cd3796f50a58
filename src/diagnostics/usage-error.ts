/** Wrong use or set-up. The command prints the message alone and exits 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
