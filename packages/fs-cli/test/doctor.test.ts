import { readdirSync } from 'node:fs';
import { faults } from '@plugfs/fs-testkit';
import { freePort } from '@plugfs/test-servers';
import { describe, expect, it } from 'vitest';
import { user } from './support/command.js';
import { bucketOn, clouds, running, s3 } from './support/stores.js';

const ALL_WELL = { list: 'ok', write: 'ok', read: 'ok', recover: 'ok', delete: 'ok' };

const resultsOf = ({ records }) =>
  Object.fromEntries(records().flatMap(({ type, check, result }) => (type === 'check' ? [[check, result]] : [])));

describe('doctor', () => {
  it.each(['.', 'a', 'not/there/yet'])('passes on local disk for %s, and leaves nothing', async (uri) => {
    const { plugfs, cwd } = user({ a: '' });
    expect(resultsOf(await plugfs('doctor', uri, '--json'))).toEqual(ALL_WELL);
    expect(readdirSync(cwd)).toEqual(['a']);
  });

  for (const server of clouds) {
    it(`passes on ${server.name}, and leaves nothing`, async () => {
      const { root, config, tree, staged } = await bucketOn(server);
      const result = await user({}, config).plugfs('doctor', `${root}/tmp`, '--json');
      expect(result).toMatchObject({ code: 0, stderr: '' });
      expect(result.records()[0]).toMatchObject({ type: 'store', details: { credentials: expect.any(String) } });
      expect(resultsOf(result)).toEqual(ALL_WELL);
      expect([await tree(), await staged()]).toEqual([{}, []]);
    });

    it(`explains a bucket that ${server.name} does not have`, async () => {
      const { root, config } = await bucketOn(server);
      const { code, stdout } = await user({}, config).plugfs('doctor', `${root.replace('//', '//no-')}/tmp`);
      expect(code).toBe(1);
      expect(stdout).toMatch(/FAILED +ENOENT.*\n +The bucket or container may not exist/);
    });
  }

  if (s3) {
    it('shows the plugin, the credentials, and where each setting came from', async () => {
      const { root, config } = await bucketOn(s3);
      const { stdout, stderr } = await user({}, config).plugfs(
        'doctor',
        root,
        '-D',
        's3.read.buffer.size=1mb',
        '-D',
        's3.regoin=x',
      );
      expect(stdout).toMatch(/plugin +@plugfs\/fs-s3-native \d/);
      expect(stdout).toMatch(/credentials +.*s3\.access-key/);
      expect(stdout).toMatch(/s3\.endpoint +http:\S+ +\(.*config\.yaml, line 2\)/);
      expect(stdout).toMatch(/s3\.read\.buffer\.size +1mb +\(-D\)/);
      expect(stdout).toMatch(/s3\.connection\.max +\d+ +\(default\)/);
      expect(stdout).toMatch(/s3\.secret-key +\*+ /);
      expect(stdout).not.toContain(config['s3.secret-key']);
      expect(stderr).toMatch(/^plugfs: warning: .*s3\.regoin.*s3\.region.*\n$/);
    });

    it.each([
      ['listing', /^GET .*list-type/, { list: 'failed', write: 'ok', read: 'ok' }],
      ['writing', 'PUT', { list: 'ok', write: 'failed', read: 'skipped', recover: 'skipped', delete: 'skipped' }],
      ['reading', /^GET .*plugfs-doctor-\w+(\?|$)/, { write: 'ok', read: 'failed', delete: 'ok' }],
      ['deleting', /^DELETE |^POST .*\?delete/, { write: 'ok', read: 'ok', delete: 'failed' }],
    ])('tells when %s is forbidden', async (_what, match, expected) => {
      const { root, config, proxy } = await bucketOn(s3);
      proxy.on(match, faults.answer(403, '<Error><Code>AccessDenied</Code></Error>'));
      const result = await user({}, config).plugfs('doctor', root, '--json');
      expect(result.code).toBe(1);
      expect(resultsOf(result)).toMatchObject(expected);
      expect(result.records().find(({ error }) => error)).toMatchObject({
        error: { code: 'EACCES' },
        advice: expect.stringContaining('Check the credentials'),
      });
    });

    it('explains a refused connection', async () => {
      const config = s3.config(`http://127.0.0.1:${await freePort()}`);
      const { code, stdout, stderr } = await user({}, config).plugfs('doctor', 's3://bucket');
      expect(code).toBe(1);
      expect(stdout).toMatch(/list +FAILED .*ECONNREFUSED.*\n.*Check the endpoint/);
      expect(stderr).toMatch(/^plugfs: .* failed these checks: list\n$/);
    });
  }

  for (const server of running('ceph')) {
    it('explains wrong keys', async () => {
      const { root, config } = await bucketOn(server);
      const { code, stdout } = await user({}, config).plugfs('doctor', root, '-D', 's3.secret-key=mistyped');
      expect(code).toBe(1);
      expect(stdout).toMatch(/list +FAILED +EACCES.*\n.*Check the credentials/);
    });
  }
});
