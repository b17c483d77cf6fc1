// The package's index also loads fetch, WebSocket and mocks, which would delay every first request.
declare module 'undici/lib/dispatcher/pool.js' {
  import { Pool } from 'undici';
  export default Pool;
}
