// Preloaded into a measured process. Its workers are threads, so they count too.
process.on('exit', () => console.error(`peak-kb ${process.resourceUsage().maxRSS}`));
