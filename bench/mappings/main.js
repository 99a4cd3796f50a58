// npm run bench:mappings [-- --adapter NAME] [--check] [VALUE…]
import { importTypeScript } from '../../scripts/import-typescript.js';
import { specRepo } from '../spec-repo.js';

const { guardMappings } = await importTypeScript('bench/mappings/guard.ts');
const { run } = await import('../../dist/index.js');
const subjectOf = (adapter) => importTypeScript(`bench/mappings/${adapter}/subject.ts`);

try {
  const held = await guardMappings(process.argv.slice(2), { run, specRepo, subjectOf });
  process.exitCode = held ? 0 : 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
