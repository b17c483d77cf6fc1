import { existsSync } from 'node:fs';
import { build } from 'esbuild';
import { lazyCommonJs } from './lazy-commonjs.js';

// CommonJS dependencies reach Node's own modules through `require`, which an ES module lacks.
const REQUIRE =
  "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);";

/** Bundles the entries with all they import, and returns the source files whose code made it in. */
export async function bundleCode(
  entryPoints: string[],
  outdir: string,
  { chunkNames = 'chunks/[name]-[hash]' } = {},
): Promise<string[]> {
  const { metafile } = await build({
    entryPoints,
    outdir,
    bundle: true,
    platform: 'node',
    target: 'node20.15',
    format: 'esm',
    // Each dynamic import becomes a file of its own, which is not even parsed until it is needed.
    splitting: true,
    chunkNames,
    plugins: [lazyCommonJs],
    // Only the ES builds of the SDKs can be shaken.
    mainFields: ['module', 'main'],
    minify: true,
    // Libraries recognise classes by name, and stack traces stay readable.
    keepNames: true,
    // Node prints the whole line of an uncaught error.
    lineLimit: 200,
    banner: { js: REQUIRE },
    define: {
      __dirname: 'import.meta.dirname',
      __filename: 'import.meta.filename',
      // The warning is about future releases of the SDK, which a user of the bundle does not install.
      'process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED': '"true"',
    },
    legalComments: 'eof',
    metafile: true,
    logLevel: 'warning',
  });
  return Object.values(metafile.outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([path, input]) => input.bytesInOutput > 0 && existsSync(path))
    .map(([path]) => path);
}
