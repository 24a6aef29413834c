// Home's side of a process's stay on a worker.
//
// The process leaves with copies, and its stack and objects stay here untouched. On the worker it can do nothing but
// compute. When it returns, home checks that all it has read is still as it was; if so, its writes are applied at once,
// and the outcome is that of one long time slice at that instant. If not, the trip is forgotten and the process goes on
// from where it left, as if it had not been scheduled meanwhile. So nothing has to be known in advance about who else
// can reach an object, and a trip can be called off at any moment.

import { Contexts } from '../runtime/contexts.js';
import { capturesOf, type Frame, type Stack } from '../runtime/frame.js';
import type { Shape } from '../runtime/shape.js';
import { type Binding, type Block, isBlock, isObject, isString, type StObject, type Value } from '../runtime/values.js';
import type { ByteReader, ByteWriter } from '../serializer/bytes.js';
import type { Description } from '../serializer/format.js';
import type { GraphReader } from '../serializer/graph-reader.js';
import { withArticle } from '../serializer/graph-writer.js';
import { nameOf, type Passage } from '../threads/identities.js';
import type { Property } from '../threads/interpose.js';
import type { Isolate } from '../threads/isolate.js';
import { areLiteralsAsWritten, type LiteralIndex } from './literals.js';
import { Luggage, Obstacle, TooHeavy, weightOfFrames } from './luggage.js';
import { isSame, Snapshot, valueIn } from './snapshot.js';

/** How much of an object that stays at home a guest may use. */
export const Access = {
  /** It is copied when it is first used, so what others do to it until then is no conflict. */
  whole: 0,
  /** Its methods run, and each variable is fetched when it is first read. */
  methods: 1,
  /** Any message sends the process home. A method that is already running may use its variables. */
  variables: 2,
  /** Other threads can change it, or nobody may. */
  none: 3,
} as const;

/** In a question, in place of the index of a variable. */
export const WHOLE_OBJECT = 0;

/** Each object that is left behind may cost a round trip, so only a few are. */
const MOST_LEFT_BEHIND = 64;

/** The part of its time that home may spend on looking whether the objects that a guest has taken have changed. */
const SURVEY_SHARE = 1 / 200;

interface Read {
  readonly holder: StObject;
  readonly property: Property;
  readonly value: Value;
}

export class Trip extends Luggage {
  /** Whether the guest machine has run a method whose literals have been changed here. */
  hasStaleLiteral = false;
  private readonly programVersion: number;
  private readonly reads: Read[] = [];
  /** Objects that others are likely to hold. They stay at home until the guest uses them. */
  private readonly deferred = new Set<StObject>();
  private readonly ghostShapes = new Map<StObject, Shape>();
  private readonly foreignFrames: Frame[] = [];
  private readonly top: Frame | null;
  private readonly depth: number;
  private nextSurvey = 0;
  /** A few small objects that others are likely to hold, and so to change. */
  private readonly suspects = new Snapshot();
  private suspectCount = 0;

  constructor(
    private readonly isolate: Isolate,
    literals: LiteralIndex,
    private readonly stack: Stack,
    /** Objects that others have changed during earlier trips. They stay at home. This trip adds what it finds. */
    private readonly contended: WeakSet<StObject>,
  ) {
    super(isolate.vm, isolate.program, literals);
    this.programVersion = isolate.program.version;
    this.top = stack.top;
    this.depth = stack.depth;
  }

  /** `origin` is the block that the process was forked with. Throws an Obstacle if the process cannot go. */
  depart(out: ByteWriter, origin: Block | null, limit: number): void {
    this.deferPartsOf(origin);
    if (weightOfFrames(this.depth) > limit) throw new TooHeavy();
    this.literals.update();
    out.count(this.vm.stackLimit);
    this.pack(out, (_writer, frames) => frames.stack(this.stack), limit, this.snapshot.add);
    this.totalWeight += weightOfFrames(this.depth);
  }

  /** The guest needs a variable that it has not read before, or an object that was left behind. */
  answer(question: ByteReader, out: ByteWriter, limit: number): void {
    const [holder, property] = this.unpack(question, (reader) => this.variableIn(reader));
    if (holder.shape !== (this.ghostShapes.get(holder) ?? holder.shape)) throw new Obstacle('an object was replaced');
    if (holder.shape.twin !== null) throw new Obstacle('it uses an object that other threads share');
    this.literals.update();
    if (property === undefined) {
      this.deferPartsOf(holder);
      this.pack(out, (writer) => writer.refill(holder), limit, this.snapshot.add);
      this.suspect(holder);
      return;
    }
    const value = valueIn(holder, property);
    this.reads.push({ holder, property, value });
    this.deferPartsOf(value);
    this.pack(out, (writer) => writer.value(value), limit, this.snapshot.add);
    if (isObject(value) && this.accessTo(value, this.isolate.identities.passageOf(value)) === undefined)
      this.suspect(value);
  }

  /** Why the trip can no longer count, judging only by what there is time to check now. */
  glance(): string | undefined {
    const now = performance.now();
    if (now < this.nextSurvey && this.suspects.changed().length === 0) return this.staleVariable();
    const objection = this.staleVariable() ?? this.staleObject();
    this.nextSurvey = now + (performance.now() - now) / SURVEY_SHARE;
    return objection;
  }

  private staleVariable(): string | undefined {
    const stale = this.reads.find(({ holder, property, value }) => !isSame(holder[property], value));
    if (stale === undefined) return undefined;
    const { holder, property } = stale;
    const name = holder.shape === this.vm.shapes.binding ? nameOf(holder as Binding) : property.slice(1);
    return `another process assigned ${holder.shape.layout === 'cell' ? 'an outer variable' : name}, which it had read`;
  }

  /** Applies what the guest has sent back, or else changes nothing and answers why. */
  commit(input: ByteReader): string | undefined {
    const objection =
      this.staleStack() ?? this.staleCode() ?? this.staleVariable() ?? this.staleObject() ?? this.staleLiteral(input);
    if (objection !== undefined) return objection;
    const writes = this.unpack(input, (reader, frames) => {
      frames.stack(this.stack);
      for (let count = input.count(); count > 0; count--) reader.refill();
      return Array.from({ length: input.count() }, () => [...this.variableIn(reader), reader.value()] as const);
    });
    for (const [holder, property, value] of writes) holder[property as Property] = value;
    return undefined;
  }

  numberForeign(frame: Frame): number {
    return this.foreignFrames.push(frame) - 1;
  }

  foreignNumbered(number: number): Frame {
    return this.foreignFrames[number];
  }

  protected describeOther(object: StObject): Description | undefined {
    const { identities } = this.isolate;
    const { info, layout, twin } = object.shape;
    const passage = identities.passageOf(object);
    if (passage === 'binding' && twin === null) {
      return identities.describeByName(object, passage) ?? identities.describeByReference(object, 'lasting');
    }
    const access = this.accessTo(object, passage);
    if (access === undefined) return undefined;
    if (access <= Access.methods) this.ghostShapes.set(object, object.shape);
    return ['ghost', this.nameClass(info), layout, access, this.vm.identityHash(object)];
  }

  protected resolveOther(description: Description): StObject {
    return this.isolate.identities.resolve(description);
  }

  /** Answers nothing for an object that is to be copied now. */
  private accessTo(object: StObject, passage: Passage): number | undefined {
    const { info, layout, twin } = object.shape;
    if (twin !== null) return Access.none;
    if (passage !== 'copy' && passage !== 'cell') return this.isOwnContext(object) ? undefined : Access.variables;
    const isContended = this.contended.has(object);
    if (layout === 'block' || object.shape !== info.shape || !(isContended || this.deferred.has(object)))
      return undefined;
    return layout === 'cell' || (layout === 'fixed' && isContended) ? Access.methods : Access.whole;
  }

  /**
   * What a process's block has captured, whoever forked it can reach; and so it is with the parts of whatever is found in
   * a variable. The collection that several processes put their results in is typically among them.
   */
  private deferPartsOf(value: Value): void {
    if (!isObject(value) || value.shape.twin !== null) return;
    const parts = isBlock(value)
      ? [value.self, ...capturesOf(value)]
      : value.shape.info.fields.map(({ property }) => value[property]);
    for (const part of parts) {
      if (!isObject(part) || isString(part) || this.deferred.has(part) || this.deferred.size >= MOST_LEFT_BEHIND)
        continue;
      this.deferred.add(part);
      if (isBlock(part)) this.deferPartsOf(part);
    }
  }

  private suspect(object: StObject): void {
    if (object.shape.layout === 'fixed' && this.suspectCount++ < MOST_LEFT_BEHIND) this.suspects.add(object);
  }

  private isOwnContext(object: StObject): boolean {
    return this.vm.service(Contexts).is(object) && (object.stack === this.stack || object.stack === null);
  }

  private variableIn(reader: GraphReader): [holder: StObject, property: Property | undefined] {
    const holder = reader.value() as StObject;
    const index = reader.input.count();
    return [holder, index === WHOLE_OBJECT ? undefined : holder.shape.info.fields[index - 1].property];
  }

  private staleStack(): string | undefined {
    return this.stack.top === this.top && this.stack.depth === this.depth ? undefined : 'it was interrupted';
  }

  private staleCode(): string | undefined {
    return this.program.version === this.programVersion ? undefined : 'a class or a method was changed';
  }

  private staleObject(): string | undefined {
    const changed = this.snapshot.changed();
    for (const [object, shape] of this.ghostShapes) if (object.shape !== shape) changed.push(object);
    if (changed.length === 0) return undefined;
    for (const object of changed.slice(0, MOST_LEFT_BEHIND)) this.contended.add(object);
    const { info, layout } = changed[0].shape;
    return `another process changed ${layout === 'cell' ? 'an outer variable' : withArticle(info.name)} that it reaches`;
  }

  private staleLiteral(input: ByteReader): string | undefined {
    const methods = Array.from({ length: input.count() }, () => this.methodNamed(input.text()));
    const changed = methods.find((method) => !areLiteralsAsWritten(method.unit));
    this.hasStaleLiteral = changed !== undefined;
    return changed && `a literal of ${changed.name} has been changed`;
  }
}
