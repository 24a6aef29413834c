// The form of dist/kernel.json, which the build writes and `Kernel` reads.

import type { Layout } from './shape.js';

/** Selectors, each with the offset of its method in the file. */
export type MethodOffsets = [selector: string, offset: number][];

/** What one file gives to a class. */
export interface ClassPart {
  /** Relative to kernel/. */
  readonly file: string;
  readonly dialect?: string;
  readonly methods: MethodOffsets;
  readonly classMethods: MethodOffsets;
}

export interface ClassRecord {
  layout?: Layout;
  category?: string;
  comment?: string;
  natives: string[];
  variables: string[];
  classSideVariables: string[];
  classVariables: string[];
  parts: ClassPart[];
}

/** A global that the kernel provides: a class, or with `instance`, a blank instance of it. */
export interface GlobalRecord {
  readonly className: string;
  readonly instance?: boolean;
}

export interface KernelIndex {
  /** Each record is JSON text of its own, parsed when the class is first used. */
  readonly classes: Record<string, [superclass: string | null, record: string]>;
  /** By dialect. Those under '' always hold, unless the dialect has the same name. */
  readonly globals: Record<string, Record<string, GlobalRecord>>;
}
