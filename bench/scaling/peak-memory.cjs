// Loaded into Node before the command, to report the most memory that the process held.

process.on('exit', () => require('node:fs').writeSync(1, `peakMb ${process.resourceUsage().maxRSS / 1024}\n`));
