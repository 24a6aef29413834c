// The symbol table. Symbols are held weakly, so that those made from untrusted input go away again.

import type { Shape } from './shape.js';
import { setText } from './strings.js';
import type { StringObject } from './values.js';

/** A weak reference costs time at each use, so a program's first symbols are simply kept. */
const KEPT = 20_000;

export class Symbols {
  private readonly kept = new Map<string, StringObject>();
  private readonly weak = new Map<string, WeakRef<StringObject>>();
  private readonly cleaner = new FinalizationRegistry<string>((text) => {
    if (this.weak.get(text)?.deref() === undefined) this.weak.delete(text);
  });

  constructor(private readonly shape: () => Shape) {}

  get size(): number {
    return this.kept.size + this.weak.size;
  }

  /** The symbol with this text, if there is one. */
  find(text: string): StringObject | undefined {
    return this.kept.get(text) ?? this.weak.get(text)?.deref();
  }

  intern(text: string): StringObject {
    const found = this.find(text);
    if (found !== undefined) return found;
    const symbol = this.shape().create() as StringObject;
    setText(symbol, text);
    if (this.kept.size < KEPT && text.length <= 256) this.kept.set(text, symbol);
    else {
      this.weak.set(text, new WeakRef(symbol));
      this.cleaner.register(symbol, text);
    }
    return symbol;
  }
}
