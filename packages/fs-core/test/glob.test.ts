import { describe, expect, it } from 'vitest';
import { collect, open, scratch } from './support.js';

const NAMES = [
  'a-b-c.log',
  'a-b.log',
  'r (1).csv',
  'r 1.csv',
  'c++.h',
  '*.h',
  'd/09/x',
  'd/10/x',
  'd/11/.y',
  'e/n\nl/x',
];

describe('glob', () => {
  it.each([
    ['*-*-*.log', ['a-b-c.log']],
    ['*-?*.l*g', ['a-b-c.log', 'a-b.log']],
    ['r (1)*', ['r (1).csv']],
    ['?++.h', ['c++.h']],
    ['\\*.h', ['*.h']],
    ['[!a-e*]*.csv', ['r (1).csv', 'r 1.csv']],
    ['d/{08..10}/x', ['d/09/x', 'd/10/x']],
    ['{d/10,e/*}/x', ['d/10/x', 'e/n\nl/x']],
    ['**/x', ['d/09/x', 'd/10/x', 'e/n\nl/x']],
    ['d/11/*', ['d/11/.y']],
    ['*/', ['d', 'e']],
    ['a-b.log/*', []],
  ])('matches %j', async (pattern, expected) => {
    const dir = await scratch(Object.fromEntries(NAMES.map((name) => [name, ''])));
    const found = await collect((await open()).glob(`${dir}/${pattern}`));
    expect(found.map(({ uri }) => uri.slice(`file://${dir}/`.length)).sort()).toEqual(expected);
  });
});
