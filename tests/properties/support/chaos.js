import { faults } from '@plugfs/fs-testkit';
import fc from 'fast-check';

const TROUBLES = {
  dropRequest: faults.dropRequest(),
  dropReply: faults.dropReply(),
  cutEarly: faults.cutBody(10),
  cutLate: faults.cutBody(70_000),
  stall: faults.stall(),
  stallBody: faults.stallBody(10),
  429: faults.answer(429),
  500: faults.answer(500),
  503: faults.answer(503),
};

/** Silences are the rarest, because each costs a timeout. */
const trouble = fc.oneof(
  ...Object.keys(TROUBLES).map((name) => ({ arbitrary: fc.constant(name), weight: /stall/.test(name) ? 1 : 4 })),
);

/** A calm stretch, then a burst. Some bursts outlast the retries, so that operations do fail. */
const spell = fc.tuple(fc.nat(12), fc.array(trouble, { minLength: 1, maxLength: 3 }));

/** Makes `proxy` fail requests by a seeded plan. Returns how often each trouble has struck. */
export function injectChaos(proxy, seed) {
  const plan = fc
    .sample(spell, { seed, numRuns: 500, unbiased: true })
    .flatMap(([calm, burst]) => [...Array(calm), ...burst]);
  const struck = {};
  let count = 0;
  proxy.on('*', (request, next) => {
    const name = plan[count++ % plan.length];
    if (!name) return next();
    struck[name] = (struck[name] ?? 0) + 1;
    return TROUBLES[name](request, next);
  });
  return struck;
}
