// The shapes of the objects that the runtime itself makes.

import type { Classes } from './classes.js';
import type { Shape } from './shape.js';

const CLASS_NAMES = {
  nil: 'UndefinedObject',
  true: 'True',
  false: 'False',
  smallInteger: 'SmallInteger',
  largePositive: 'LargePositiveInteger',
  largeNegative: 'LargeNegativeInteger',
  float: 'Float',
  character: 'Character',
  string: 'String',
  symbol: 'Symbol',
  array: 'Array',
  bytes: 'ByteArray',
  block: 'BlockClosure',
  cell: 'VariableCell',
  binding: 'VariableBinding',
} as const;

export type CoreShapes = Readonly<Record<keyof typeof CLASS_NAMES, Shape>>;

export function coreShapes(classes: Classes): CoreShapes {
  const entries = Object.entries(CLASS_NAMES).map(([key, name]) => [key, classes.named(name).shape]);
  return Object.fromEntries(entries);
}
