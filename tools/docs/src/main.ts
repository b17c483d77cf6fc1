/** `npm run docs [-- --check] [page...]`: fills the generated parts of pages, and checks their examples and links. */
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { getPackages, type Packages } from '@manypkg/get-packages';
import { typeErrors } from './examples.js';
import { regenerate } from './generated.js';
import { brokenLinks } from './links.js';
import { type Problem, readPage } from './page.js';

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const workspace = await getPackages(process.cwd());
const paths = positionals.length > 0 ? positionals.map((path) => resolve(path)) : allPages(workspace);

const problems = (await Promise.all(paths.map(refresh))).flat();
const pages = paths.map(readPage);
problems.push(...pages.flatMap(brokenLinks), ...(await typeErrors(pages, workspace)));

for (const { path, line, message } of problems) console.error(`${relative('.', path)}:${line}: ${message}`);
console.log(`Pages: ${pages.length}. Problems: ${problems.length}.`);
process.exitCode = problems.length > 0 ? 1 : 0;

function allPages({ root, packages }: Packages): string[] {
  const docs = join(root.dir, 'docs');
  const manual = readdirSync(docs, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.md'));
  const readmes = [root, ...packages].map(({ dir }) => join(dir, 'README.md')).filter(existsSync);
  return [...readmes, ...manual.map((name) => join(docs, name))];
}

async function refresh(path: string): Promise<Problem[]> {
  const page = readPage(path);
  let fresh: string;
  try {
    fresh = await regenerate(page, workspace);
  } catch (error) {
    return [{ path, line: 1, message: (error as Error).message }];
  }
  if (fresh === page.text) return [];
  if (!values.check) {
    writeFileSync(path, fresh);
    return [];
  }
  const [was, now] = [page.text.split('\n'), fresh.split('\n')];
  const line = was.findIndex((text, index) => text !== now[index]) + 1;
  return [{ path, line, message: 'this generated part is out of date; run npm run docs' }];
}
