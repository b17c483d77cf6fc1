// Preloaded into the word count. A kill sent by the test could come too late on a busy machine.
console.error = (line) => {
  process.stderr.write(`${line}\n`);
  if (line.startsWith('Checkpoint 3:')) process.kill(process.pid, 'SIGKILL');
};
