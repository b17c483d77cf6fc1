import { extname } from 'node:path';

const TYPES = new Map(
  [
    'text/plain txt log, text/csv csv, text/tab-separated-values tsv, text/markdown md, text/html html htm',
    'text/css css, text/javascript js mjs cjs, application/json json, application/x-ndjson jsonl ndjson',
    'application/xml xml, application/yaml yaml yml, application/pdf pdf, application/wasm wasm',
    'application/gzip gz tgz, application/zip zip, application/zstd zst, application/x-tar tar',
    'application/vnd.apache.parquet parquet, image/png png, image/jpeg jpg jpeg, image/gif gif, image/webp webp',
    'image/avif avif, image/svg+xml svg, audio/mpeg mp3, video/mp4 mp4, video/webm webm, font/woff2 woff2',
  ]
    .flatMap((row) => row.split(', ').map((entry) => entry.split(' ')))
    .flatMap(([type, ...extensions]) => extensions.map((extension) => [`.${extension}`, type])),
);

export function contentTypeOf(path: string): string {
  return TYPES.get(extname(path).toLowerCase()) ?? 'application/octet-stream';
}
