// For the shared heap: what has no form there (a block, a future, a class) is stored as a parcel, a few bytes
// that any isolate can turn into its own version of that one object. What the object refers to is the heap's business.

import type { StObject, Value } from '../runtime/values.js';
import { ByteReader, ByteWriter } from '../serializer/bytes.js';
import type { Description } from '../serializer/format.js';
import type { Manner } from './crossing.js';
import { variableBehind } from './interpose.js';
import type { Isolate } from './isolate.js';
import { isCopy, isFrozen } from './read-only.js';
import type { Address, References } from './references.js';

/** Whatever could be changed has moved to the heap, so all that a parcel itself holds is read-only. */
const PARCEL: Manner = { hold: 'leased', isReadOnly: true };

export interface Parcel {
  readonly bytes: Uint8Array;
  /** Lets go of what the bytes refer to. Null if there is nothing. */
  readonly release: (() => void) | null;
}

export class Parcels {
  constructor(private readonly isolate: Isolate) {}

  /** Whether the object is ordinary data, which may move into the shared heap. */
  isPlain(object: StObject): boolean {
    const passage = this.isolate.identities.passageOf(object);
    if (passage === 'cell') return variableBehind(object, '_value') === undefined;
    return passage === 'copy' && object.shape.twin === null && object.shape.layout !== 'block' && !('info' in object);
  }

  /** Whether the object is ordinary data that nobody may change. */
  isReadOnly(object: StObject): boolean {
    const isData = this.isolate.identities.passageOf(object) === 'copy' && object.shape.layout !== 'block';
    return isData && (isCopy(object) || isFrozen(object)) && !('info' in object);
  }

  /** Whether the object is one on all threads by its address, in however many parcels it is. */
  hasAddress(object: StObject): boolean {
    return this.isolate.identities.passageOf(object) === 'stand-in';
  }

  /** `external` numbers the objects that the root refers to. Throws a SharingError for what cannot cross. */
  encode(root: StObject, external: (object: StObject) => number | undefined): Parcel {
    const out = new ByteWriter();
    const describe = (object: StObject): Description | undefined => {
      const number = object === root ? undefined : external(object);
      return number === undefined ? undefined : ['part', number];
    };
    const { crossing, references } = this.isolate;
    const held = crossing.write(out, [root], PARCEL, { describe });
    return { bytes: out.bytes, release: held.length === 0 ? null : releasing(references, held) };
  }

  decode(bytes: Uint8Array, external: (number: number) => StObject): Value {
    const resolve = ([kind, number]: Description) => (kind === 'part' ? external(number as number) : undefined);
    return this.isolate.crossing.read(new ByteReader(bytes), PARCEL, { resolve })[0];
  }
}

/** Made apart, so that it holds nothing else. */
function releasing(references: References, held: readonly Address[]): () => void {
  return () => {
    for (const address of held) references.releaseInTurn(address);
  };
}
