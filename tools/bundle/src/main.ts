import { rm } from 'node:fs/promises';
import { bundleCode } from './code.js';
import { writeDeclarations } from './declarations.js';
import { writeNotices } from './notices.js';

try {
  await rm('dist', { recursive: true, force: true });
  await writeDeclarations('dist');
  await writeNotices(await bundleCode(['src/index.ts'], 'dist'), 'dist');
} catch (error) {
  console.error(`plugfs-bundle: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
