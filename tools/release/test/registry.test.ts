import { expect, it } from 'vitest';
import { checkedRegistry } from '../dist/registry.js';

it.each(['http://127.0.0.1:4873', 'http://localhost:4873', 'https://[::1]:4873'])('accepts %s', (url) => {
  expect(checkedRegistry(url)).toBe(`${url}/`);
});

it.each([
  'https://registry.invalid',
  'http://127.0.0.1.invalid',
  'http://localhost@registry.invalid',
  'localhost:4873',
  '127.0.0.1',
])('refuses %s', (url) => {
  expect(() => checkedRegistry(url)).toThrow('only to a registry on loopback');
});

it('has no default', () => {
  expect(() => checkedRegistry(undefined)).toThrow('Name the registry');
});
