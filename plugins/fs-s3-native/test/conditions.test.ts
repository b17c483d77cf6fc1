import { expect, it } from 'vitest';
import { describeOn, failure, LARGE, setUp } from './support.js';

describeOn('moto', 'on a server that ignores If-Match for a missing key, as MinIO does', (moto) => {
  const writes = {
    'a small write': (fs, uri, options) => fs.writeFile(uri, 'new', options),
    'a large write': (fs, uri, options) => fs.writeFile(uri, LARGE, options),
    async 'a commit'(fs, uri, options) {
      const out = await fs.createRecoverable(uri, options);
      await out.write('new');
      await fs.commit(await out.closeForCommit());
    },
  };

  it.each(Object.keys(writes))('%s with ifVersion does not bring a deleted file back', async (name) => {
    const { fs, root, proxy } = await setUp(moto);
    const uri = `${root}/a`;
    const { version } = await fs.writeFile(uri, 'old');
    await fs.delete(uri);
    proxy.on(/^(PUT|POST) /, (request, next) => {
      delete request.headers['if-match'];
      return next();
    });
    await expect(writes[name](fs, uri, { ifVersion: version })).rejects.toMatchObject(failure('ESTALE', /deleted/));
    expect(await fs.exists(uri)).toBe(false);
  });
});
