// The entry point of the command. It exits as soon as the status is known, whatever daemons have left open.

import { reportFault } from './faults.js';
import { main } from './main.js';

// For the launcher.
export { untuneV8 } from '../optimizer/v8-flags.js';
// A worker thread loads this bundle too, for the sake of its code cache.
export { serve } from '../threads/serve.js';

if (require.main === module) {
  process.on('uncaughtException', (error) => process.exit(reportFault(error)));
  main(process.argv.slice(2)).then((status) => process.exit(status));
}
