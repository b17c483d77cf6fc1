import { readFileSync } from 'node:fs';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';

export interface Page {
  path: string;
  text: string;
  /** Every node, in the order of the text. */
  nodes: Nodes[];
}

export interface Problem {
  path: string;
  line: number;
  message: string;
}

export function readPage(path: string): Page {
  const text = readFileSync(path, 'utf8');
  return { path, text, nodes: flatten(fromMarkdown(text)) };
}

export function lineOf(node: Nodes): number {
  return node.position?.start.line ?? 1;
}

function flatten(node: Nodes): Nodes[] {
  return [node, ...('children' in node ? node.children.flatMap(flatten) : [])];
}
