// dist/worker.js, which piscina loads.

export { serve as default } from './serve.js';
