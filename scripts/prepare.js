// Builds the package, with the API's declarations, as npm installs or packs it.
import { existsSync } from 'node:fs';

// The first `npx uts-runner` in a clone prepares it again, although `npm ci` has just done so.
if (process.env.npm_command !== 'exec' || !existsSync('dist/cli.js')) {
  const { PUBLIC_ENTRY_POINTS } = await import('./build.js');
  const { writeDeclarations } = await import('./declarations.js');
  writeDeclarations(Object.values(PUBLIC_ENTRY_POINTS));
}
