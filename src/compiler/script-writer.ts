// Builds one JavaScript function from generated text.
//
// This is the only way in which text becomes code. Nothing from a Smalltalk program gets into that text except through
// `constant` (which passes the value beside the code) and `quote` (which makes a JSON string of it).

import type { Machine } from '../runtime/machine.js';

export const quote: (text: string) => string = JSON.stringify;

/** The access to a property of any name: `.x` or `["x"]`. */
export function member(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? `.${name}` : `[${quote(name)}]`;
}

export class ScriptWriter {
  private readonly constants = new Map<unknown, string>();

  constructor(readonly vm: Machine) {}

  /** An expression for any value. */
  constant(value: unknown): string {
    if (value === null || typeof value === 'boolean') return String(value);
    if (typeof value === 'number') return value < 0 ? `(${value})` : String(value);
    let name = this.constants.get(value);
    if (name === undefined) {
      name = `k${this.constants.size}`;
      this.constants.set(value, name);
    }
    return name;
  }

  /** The function sees the machine as `vm` and itself as `me`. Its name shows in profiles. */
  build<Built>(name: string, parameters: string, body: string): Built {
    const key = quote(name);
    const bindings = [...this.constants.values()].map((each, index) => `${each}=k[${index}]`);
    // `var` spares each use a check that the name is initialised.
    const text = `"use strict";var ${[...bindings, `me={${key}:(function(${parameters}){\n${body}\n})}[${key}]`]};return me`;
    this.vm.onCompile?.(name, text);
    return new Function('vm', 'k', text)(this.vm, [...this.constants.keys()]);
  }
}
