// A place for a pointer that changes at every switch.
//
// Storing a young object in an old one calls V8's write barrier, which costs a tenth of a switch. Schedulers and machines
// are old, and tasks are mostly young. So such a pointer lives in a slot that its owner replaces now and then, which
// keeps the slot young too.

export class Slot<Content> {
  constructor(public content: Content) {}

  renewed(): Slot<Content> {
    return new Slot(this.content);
  }
}
