// Loaded into the proxy's process by proxy.js, to report its memory after a full collection.
process.on('message', () => {
  globalThis.gc();
  // Buffers are freed in the background, which the second collection waits for.
  globalThis.gc();
  process.send(process.memoryUsage());
});
process.channel.unref();
