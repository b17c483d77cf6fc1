import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { unescape as decode } from 'node:querystring';
import Slugger from 'github-slugger';
import { toString as textOf } from 'mdast-util-to-string';
import { lineOf, type Page, type Problem, readPage } from './page.js';

/** Relative links whose file or heading does not exist. */
export function brokenLinks(page: Page): Problem[] {
  return page.nodes.flatMap((node) => {
    const message = 'url' in node && !URL.canParse(node.url) && whyBroken(page, node.url);
    return message ? { path: page.path, line: lineOf(node), message } : [];
  });
}

function whyBroken(page: Page, url: string): string | undefined {
  const [file, anchor] = url.split('#').map((part) => decode(part));
  const target = file ? resolve(dirname(page.path), file) : page.path;
  if (!existsSync(target)) return `the link ${url} leads to no file`;
  if (anchor && target.endsWith('.md') && !anchorsOf(readPage(target)).includes(anchor)) {
    return `the link ${url} leads to no heading`;
  }
  return undefined;
}

function anchorsOf({ nodes }: Page): string[] {
  const slugger = new Slugger();
  return nodes.filter((node) => node.type === 'heading').map((heading) => slugger.slug(textOf(heading)));
}
