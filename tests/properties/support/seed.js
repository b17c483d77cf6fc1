/** Fixed, so that a run can be repeated. Set `PLUGFS_TEST_SEED` to try other cases. */
export const seed = Number(process.env.PLUGFS_TEST_SEED || 1);
