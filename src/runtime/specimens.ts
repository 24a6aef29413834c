// Blank objects that are kept only to be alive. When a full collection finds no object of a hidden class, V8 throws away
// all machine code that knows the class.
//
// They are kept here, and not on their owners, so that no walk of the heap (`allInstances`) can find one.

const kept = new WeakMap<object, readonly object[]>();

/** In place of those that the owner had. */
export function keepSpecimens(owner: object, ...specimens: object[]): void {
  kept.set(owner, specimens);
}
