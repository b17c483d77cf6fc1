export { bundleCode } from './code.js';
export { writeNotices } from './notices.js';
