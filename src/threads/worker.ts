// dist/worker.js, which piscina loads. The task comes from the command's bundle, since that has a code cache and so loads
// several times as fast as a bundle of its own would.

import { createRequire } from 'node:module';
import type { serve } from './serve.js';

const command: { serve: typeof serve } = createRequire(import.meta.url)('./skein.cjs');

export default command.serve;
