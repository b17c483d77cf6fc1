import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { captureWarnings, collect, failure, open, testPlugin } from './support.js';

function issuer(...outcomes) {
  async function obtainToken() {
    const token = outcomes.shift();
    if (token instanceof Error) throw token;
    return token && { service: 'test', token, expires: new Date(Date.now() + 60_000) };
  }
  const config = { 'security.delegation.tokens.renewal': { 'time-ratio': 0.01, 'retry.backoff': 1 } };
  return open({ plugins: [testPlugin({}, { obtainToken })], config });
}

describe('delegation tokens', () => {
  it('renews them, rides out a failure while the last ones hold, and ends with close', async () => {
    const warnings = captureWarnings();
    const fs = await issuer('first-secret', new Error('service down'), 'second-secret');
    const seen = [];
    for await (const tokens of fs.delegationTokens()) if (seen.push(tokens) === 2) await fs.close();
    expect(JSON.stringify(seen)).toBe('[{"test":"first-secret"},{"test":"second-secret"}]');
    expect(inspect(seen)).not.toContain('secret');
    expect(warnings).toEqual([expect.stringContaining('service down')]);
  });

  it('fails if the first cannot be had, and says so if none is configured', async () => {
    const warnings = captureWarnings();
    await expect(collect((await issuer(new Error('denied'))).delegationTokens())).rejects.toThrow('denied');
    expect(await collect((await issuer()).delegationTokens())).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('no plugin is configured')]);
  });

  it('shows each accepted token to file systems that are open', async () => {
    const create = (context) => ({ describe: async () => ({ token: context.delegationToken('test') }) });
    const fs = await open({ plugins: [testPlugin({}, { create })] });
    for (const token of ['one', 'two']) {
      await fs.acceptDelegationTokens({ test: token });
      expect((await fs.describe('test://a')).details).toEqual({ token });
    }
    await expect(fs.acceptDelegationTokens('text')).rejects.toMatchObject(failure('EINVAL'));
  });
});
