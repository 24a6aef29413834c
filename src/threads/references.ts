// Objects that stay in their isolate while others refer to them: variables, processes, futures, actors.
//
// The owner numbers such an object and counts the references to it that are under way or held elsewhere. Any other
// isolate has one stand-in for it, and gives its count back when that is collected. Whoever passes a reference on tells
// the owner first; inboxes keep causal order, so the owner hears of it before anyone can release it.

import { SmalltalkError } from '../runtime/primitive.js';
import type { StObject } from '../runtime/values.js';
import { Kind, type Post } from './post.js';

export interface Address {
  readonly owner: number;
  readonly number: number;
}

interface Export extends Address {
  readonly object: StObject;
  count: number;
}

interface Import extends Address {
  readonly standIn: WeakRef<StObject>;
  count: number;
}

const keyOf = ({ owner, number }: Address): string => `${owner}.${number}`;

export class References {
  private readonly exports = new Map<number, Export>();
  private readonly imports = new Map<string, Import>();
  private readonly addresses = new WeakMap<StObject, Address>();
  private readonly collected = new FinalizationRegistry<Import>((entry) => this.giveBack(entry));
  private lastNumber = 0;

  constructor(private readonly post: Post) {
    post.on(Kind.retain, (_from, input) => this.adjust(input.count(), 1));
    post.on(Kind.release, (_from, input) => this.adjust(input.count(), -input.count()));
  }

  /** For a stand-in, or an object that another isolate refers to. */
  addressOf(object: StObject): Address | undefined {
    return this.addresses.get(object);
  }

  /** Counts one more reference, for a message to carry. One that is never received keeps the object for good. */
  retain(object: StObject): Address {
    let address = this.addresses.get(object);
    if (address === undefined) {
      const entry: Export = { owner: this.post.id, number: ++this.lastNumber, object, count: 0 };
      this.exports.set(entry.number, entry);
      this.addresses.set(object, entry);
      address = entry;
    }
    this.claim(address);
    return address;
  }

  /** Counts one more reference to an object that some other reference is keeping alive. */
  claim({ owner, number }: Address): void {
    if (owner === this.post.id) this.adjust(number, 1);
    else this.post.tell(owner, Kind.retain, number);
  }

  /** Like `release`, behind any claims that are still in the owner's inbox. */
  releaseInTurn({ owner, number }: Address): void {
    this.post.tell(owner, Kind.release, number, 1);
  }

  /** Undoes `retain`, for a message that will not be sent. */
  release({ owner, number }: Address, count = 1): void {
    if (owner === this.post.id) this.adjust(number, -count);
    else this.post.tell(owner, Kind.release, number, count);
  }

  /** The object or its stand-in. `count` is 1 to take over the reference that a message carried, or else 0. */
  receive(address: Address, count: number, makeStandIn: () => StObject): StObject {
    if (address.owner === this.post.id) {
      const object = this.exported(address.number);
      this.adjust(address.number, -count);
      return object;
    }
    const known = this.imports.get(keyOf(address));
    const existing = known?.standIn.deref();
    if (known !== undefined && existing !== undefined) {
      known.count += count;
      return existing;
    }
    const standIn = makeStandIn();
    const entry: Import = { ...address, standIn: new WeakRef(standIn), count };
    this.imports.set(keyOf(address), entry);
    this.addresses.set(standIn, entry);
    this.collected.register(standIn, entry);
    return standIn;
  }

  private exported(number: number): StObject {
    const entry = this.exports.get(number);
    if (entry === undefined)
      throw new SmalltalkError('another thread refers to an object that is gone', 'SharingError');
    return entry.object;
  }

  private adjust(number: number, change: number): void {
    const entry = this.exports.get(number);
    if (entry === undefined) return;
    entry.count += change;
    if (entry.count > 0) return;
    this.exports.delete(number);
    this.addresses.delete(entry.object);
  }

  private giveBack(entry: Import): void {
    if (this.imports.get(keyOf(entry)) === entry) this.imports.delete(keyOf(entry));
    if (entry.count > 0) this.release(entry, entry.count);
  }
}
