// What `import ... from 'skein-smalltalk'` gives. See docs/embedding.md.

export { FuelExhausted, SmalltalkError, Terminated } from './embedding/errors.js';
export { expose, Handle, type OpaqueOptions, opaque } from './embedding/references.js';
export { Smalltalk } from './embedding/smalltalk.js';
export type {
  EvaluateOptions,
  Hook,
  ModuleFactory,
  ModuleResolver,
  PausedFrame,
  RunOptions,
  SmalltalkBlock,
  SmalltalkValue,
  StartOptions,
} from './embedding/types.js';
