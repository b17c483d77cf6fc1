export { runJob } from './job/run-job.js';
export type { Batch, CheckpointEvent, CheckpointOptions, Job, JobResult, Source, SourceContext } from './job/types.js';
export { settings } from './settings.js';
export { FileSink, type FileSinkOptions } from './sink/file-sink.js';
export { FileSource, type FileSourceOptions } from './source/file-source.js';
export type { FilePosition, Split } from './source/progress.js';
