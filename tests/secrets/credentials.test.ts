import { testServer } from '@plugfs/test-servers';
import { describe, expect, it } from 'vitest';
import { ECHO, gossipingStore, gossipingTokenService, STORE_FAULTS } from './gossips.js';
import { IMPATIENT, KINDS, REACH } from './kinds.js';
import { observer } from './observe.js';
import { Planted } from './planted.js';

/** The store sees other kinds in one of these forms, so only these go through every fault. */
const EACH_FORM_ON_THE_WIRE = [
  'keys and a session token',
  "a service account's key",
  'a shared key',
  'a SAS in core-site.xml',
  'a client secret',
];
const LOUD_FAULTS = Object.keys(STORE_FAULTS).flatMap((name) => (name === 'silent' ? [] : `fault-${name}`));

for (const server of Object.keys(KINDS).map(testServer).filter(Boolean)) {
  describe(`on ${server.name}, no secret shows`, () => {
    it.each(Object.entries(KINDS[server.name]))('from %s', async (name, kind) => {
      const planted = new Planted();
      const [root, store, tokens] = await Promise.all([
        server.createBucket(),
        gossipingStore(server),
        gossipingTokenService(planted),
      ]);
      const { probe, plugfs, write } = observer();

      function job(tokenPath, names, more = {}) {
        const { config, ...rest } = kind(planted, `${tokens.url}/${tokenPath}`);
        const directories = names.map((directory) => `${root}/${directory}`);
        return { ...rest, config: { ...REACH[server.name](store.endpoint), ...config, ...more }, directories };
      }

      const main = job('grant', ['fine', 'fault-denied']);
      const jobs = [main];
      const seen = ['recover gave', 'handle:', 'event:', 'PLUGFS ', 'failed with EACCES', ECHO];
      if (EACH_FORM_ON_THE_WIRE.includes(name)) {
        jobs.push(job('grant', LOUD_FAULTS), job('grant', ['fault-silent'], IMPATIENT));
        seen.push('failed with ENOENT', 'failed with ESTALE', 'failed with EIO', 'failed with ETIMEDOUT');
      }
      const withTokens = kind.length > 1;
      if (withTokens) jobs.push(...['refuse', 'garble'].map((path) => ({ ...job(path, ['fine']), brief: true })));
      const logged = await probe(jobs);

      expect(planted.leaksIn(logged)).toEqual([]);
      // Finding nothing means something only if all was there to be seen.
      expect(seen.filter((sign) => !logged.includes(sign))).toEqual([]);
      expect(logged.slice(-6)).toBe('exit 0');
      if (withTokens) expect(tokens.requests).toBeGreaterThanOrEqual(3);

      // The command has no way to take a factory's option or a delegation token.
      if (main.option || main.delegated) return;
      write({ ...main.files, 'config.yaml': JSON.stringify(main.config) });
      const printed = await plugfs(['doctor', `${root}/fault-denied`, '--config', 'config.yaml'], main.env);
      expect(planted.leaksIn(printed)).toEqual([]);
      expect(printed).toMatch(/credentials [\s\S]*FAILED +EACCES[\s\S]*exit 1$/);
    });
  });
}
