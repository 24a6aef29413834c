// The guest's side of a trip (see trip.ts): unpacks the process, runs it, and packs what it has changed.

import { compiledFrame, FIRST_REGISTER, type Frame, NativePoint, type Stack } from '../runtime/frame.js';
import type { Layout } from '../runtime/shape.js';
import type { Binding, StObject, Value } from '../runtime/values.js';
import type { ByteReader, ByteWriter } from '../serializer/bytes.js';
import type { Description } from '../serializer/format.js';
import type { GraphWriter } from '../serializer/graph-writer.js';
import type { Guest, HomeVariable, Visitor } from './guest.js';
import { areLiteralsAsWritten } from './literals.js';
import { Luggage, Obstacle, TooHeavy, weightOfFrames } from './luggage.js';
import { WHOLE_OBJECT } from './trip.js';

/** Puts a question to home and waits for the answer. It throws an Obstacle if home will not give one. */
export type Ask = (write: (question: ByteWriter) => void) => ByteReader;

export class Visit extends Luggage implements Visitor {
  private readonly stack: Stack = { top: null, depth: 0, value: null };
  private readonly variables: HomeVariable[] = [];
  /** `[foreign, caller, number]` holds the place of a native frame that has stayed at home. */
  private readonly foreignPoint: NativePoint = new NativePoint(
    'foreign',
    (_depth, frame, value) => {
      this.guest.errand = 'it has returned to code that runs at home';
      this.guest.keep([this.foreignPoint, null, frame[FIRST_REGISTER]]);
      return this.guest.pause(value);
    },
    () => {
      this.guest.isSpoilt = true;
      throw new Obstacle('it unwinds through code that runs at home');
    },
  );

  constructor(
    private readonly guest: Guest,
    private readonly ask: Ask,
  ) {
    super(guest, guest.program, guest.literals);
  }

  arrive(input: ByteReader): void {
    const { guest } = this;
    guest.program.catchUp();
    guest.errand = null;
    guest.stackLimit = input.count();
    this.unpack(input, (_reader, frames) => frames.stack(this.stack), this.snapshot.add);
    this.totalWeight += weightOfFrames(this.stack.depth);
    guest.visitor = this;
  }

  get isInKernel(): boolean {
    return compiledFrame(this.stack.top)?.[0].code?.method.isKernel ?? false;
  }

  /** Whether it has changed anything that it got from home. */
  hasWritten(): boolean {
    return this.variables.some((variable) => variable.isWritten) || this.snapshot.changed().length > 0;
  }

  /** Runs until `guest.onPoll` asks for a pause, or the process must go home: then it answers why. */
  run(): string | null {
    return this.guest.run(this.stack) ? 'it has finished' : this.guest.errand;
  }

  /** Throws TooHeavy, and can be tried again later, if the luggage weighs more than the limit. */
  leave(out: ByteWriter, limit = Number.POSITIVE_INFINITY): void {
    const { literals, stack } = this;
    if (weightOfFrames(stack.depth) > limit) throw new TooHeavy();
    literals.update();
    const units = [...literals.units].filter((unit) => unit === unit.method.unit);
    const spoilt = units.find((unit) => !areLiteralsAsWritten(unit));
    this.guest.isSpoilt ||= spoilt !== undefined;
    if (spoilt !== undefined) throw new Obstacle(`it changes a literal of ${spoilt.method.name}`);
    out.count(units.length);
    for (const { method } of units) out.text(this.nameMethod(method));
    const changed = this.snapshot.changed();
    const written = this.variables.filter((variable) => variable.isWritten);
    this.pack(
      out,
      (writer, frames) => {
        frames.stack(stack);
        out.count(changed.length);
        for (const object of changed) writer.refill(object);
        out.count(written.length);
        for (const variable of written) {
          this.name(writer, variable);
          writer.value(variable.get());
        }
      },
      limit,
    );
  }

  /** Leaves the machine ready for another trip. */
  end(): void {
    for (const variable of this.variables) variable.forget();
    this.guest.visitor = null;
  }

  fetch(variable: HomeVariable): Value {
    const answer = this.ask((question) => this.pack(question, (writer) => this.name(writer, variable)));
    return this.unpack(answer, (reader) => reader.value(), this.snapshot.add);
  }

  fill(object: StObject): void {
    const answer = this.ask((question) =>
      this.pack(question, (writer) => this.name(writer, { holder: object, index: WHOLE_OBJECT })),
    );
    this.unpack(answer, (reader) => reader.refill(), this.snapshot.add);
  }

  touched(variable: HomeVariable): void {
    this.variables.push(variable);
  }

  numberForeign(frame: Frame): number {
    return frame[FIRST_REGISTER] as number;
  }

  foreignNumbered(number: number): Frame {
    return [this.foreignPoint, null, number];
  }

  protected describeOther(object: StObject): Description | undefined {
    return object.shape === this.vm.shapes.binding ? this.guest.describeBinding(object as Binding) : undefined;
  }

  protected resolveOther(description: Description): StObject {
    if (description[0] !== 'ghost') return this.guest.bindingFor(description);
    const [, key, layout, access, hash] = description;
    return this.guest.ghosts.make(key as string, layout as Layout, access as number, hash as number);
  }

  private name(writer: GraphWriter, { holder, index }: Pick<HomeVariable, 'holder' | 'index'>): void {
    writer.value(holder);
    writer.out.count(index);
  }
}
