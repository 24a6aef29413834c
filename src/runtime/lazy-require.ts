import { createRequire } from 'node:module';

/** Loads a built-in module or a CommonJS package at the moment of need, so that start-up does not pay for it. */
export function lazyRequire<Module>(name: string): Module {
  return createRequire(import.meta.url)(name);
}
