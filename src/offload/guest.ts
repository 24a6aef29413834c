// The machine on which a process runs while it is away from home (see trip.ts). It has the program's classes and methods
// and no state of its own: every global, class variable and class-side variable, the kernel's included, is fetched from
// home when it is first read. It runs only primitives that compute; just before any other, the process goes home.
//
// A worker keeps its guest machines from trip to trip, so their code stays optimized.

import { primitiveGroups } from '../primitives/index.js';
import type { ClassInfo } from '../runtime/class-info.js';
import { Machine } from '../runtime/machine.js';
import type { Method } from '../runtime/method.js';
import { FAIL, type Primitive } from '../runtime/primitive.js';
import type { Binding, StObject, Value } from '../runtime/values.js';
import type { VariableTable } from '../runtime/variable-table.js';
import type { Description } from '../serializer/format.js';
import { bindingIn } from '../threads/identities.js';
import { interpose, type Property, type Variable, variableBehind } from '../threads/interpose.js';
import type { Isolate } from '../threads/isolate.js';
import { isProgramWide, Program } from '../threads/program.js';
import { Ghosts } from './ghosts.js';
import { LiteralIndex } from './literals.js';
import { Obstacle } from './luggage.js';
import { isPure } from './purity.js';

/** A guest writes no definitions, so it takes an id that no isolate has. */
const NO_WRITER = -2;
const BINDING_VALUE_INDEX = 2;
/** They take nothing and answer numbers, so the worker's own serve. */
const CLOCKS = new Set(['clock.monotonic', 'clock.wall']);

/** The trip under way, as the machine needs it. */
export interface Visitor {
  fetch(variable: HomeVariable): Value;
  /** Gives an empty object the contents of its original. */
  fill(object: StObject): void;
  /** The variable has been read or written for the first time in this trip. */
  touched(variable: HomeVariable): void;
}

/** A variable of an object at home. */
export class HomeVariable implements Variable {
  /** Undefined until the trip first uses it. */
  value: Value | undefined = undefined;
  isWritten = false;

  constructor(
    private readonly guest: Guest,
    readonly holder: StObject,
    /** As `instVarAt:` counts. */
    readonly index: number,
  ) {}

  get(): Value {
    const { value } = this;
    return value !== undefined ? value : this.fetch();
  }

  set(value: Value): void {
    if (this.guest.program.isInstalling) return;
    if (this.value === undefined) this.guest.visitor?.touched(this);
    this.value = value;
    this.isWritten = true;
  }

  forget(): void {
    this.value = undefined;
    this.isWritten = false;
  }

  private fetch(): Value {
    const { program, visitor } = this.guest;
    if (visitor === null || program.isInstalling) return null;
    this.value = visitor.fetch(this);
    visitor.touched(this);
    return this.value;
  }
}

export class Guest extends Machine {
  readonly program: Program;
  readonly literals = new LiteralIndex(this);
  readonly ghosts: Ghosts = new Ghosts(this);
  visitor: Visitor | null = null;
  /** A trip has left it in a state that the next must not inherit. */
  isSpoilt = false;
  /** Why the process has stopped and must go on at home. */
  errand: string | null = null;
  /** Whether no process at home is waiting for this one to yield, so that `Processor yield` need do nothing. */
  isYieldIdle = false;
  private readonly scriptVariables = new Map<string, Binding>();
  private readonly places = new Map<Binding, Description | [table: VariableTable, name: string]>();

  static beside({ commons, id, vm }: Isolate): Guest {
    return new Guest(vm, commons.journal, id);
  }

  private constructor(
    private readonly host: Machine,
    journal: SharedArrayBuffer,
    private readonly isolateId: number,
  ) {
    super(primitiveGroups);
    this.kernel.dialect = host.kernel.dialect;
    this.options = { ownsProcess: host.options.ownsProcess };
    this.optimizer.enabled = host.optimizer.enabled;
    this.wrapPrimitive = (method, primitive) => this.confined(method, primitive);
    this.program = new Program(this, journal, NO_WRITER, {
      describeVariable: () => undefined,
      resolveVariable: (description) => this.bindingFor(description),
      changed: () => {},
    });
    this.bindingObservers.push((table, name, binding) => {
      if (isProgramWide(table, this) && !this.places.has(binding)) this.lead(binding, [table, name]);
    });
    this.classes.mirrorObservers.push((info) => this.leadClassSide(info));
    this.classes.observers.push((changed, selector) => {
      if (selector === undefined) for (const info of changed.instanceSide.family()) this.leadClassSide(info);
    });
  }

  /** For a primitive or a twin to answer: stops, leaving on top of the stack a frame that `resend` has kept. */
  goHome(errand: string, resend: () => void): undefined {
    this.errand = errand;
    resend();
    return this.pause();
  }

  /** The others are never called here, and merely building them could start a scheduler or other services. */
  override primitive(name: string): Primitive | undefined {
    return isPure(name) ? super.primitive(name) : () => FAIL;
  }

  /** An obstacle ends the trip, and must not become a Smalltalk error. */
  override fault(error: unknown): undefined {
    if (error instanceof Obstacle) throw error;
    return super.fault(error);
  }

  leadHome(holder: StObject, property: Property, index: number): void {
    if (variableBehind(holder, property) === undefined)
      interpose(holder, property, new HomeVariable(this, holder, index));
  }

  bindingFor(description: Description): Binding {
    const [kind, first, second, , name] = description;
    if (kind === 'name') return bindingIn(this.program.catalogue.tableFor(first as string), second as string);
    const key = `${first}.${second}`;
    let binding = this.scriptVariables.get(key);
    if (binding === undefined) {
      binding = this.newBinding(name as string, null);
      this.scriptVariables.set(key, binding);
      this.lead(binding, description);
    }
    return binding;
  }

  describeBinding(binding: Binding): Description | undefined {
    const place = this.places.get(binding);
    if (place === undefined || typeof place[0] === 'string') return place as Description | undefined;
    return ['name', this.program.describer.tableKey(place[0]), place[1] as string];
  }

  private lead(binding: Binding, place: Description | [VariableTable, string]): void {
    this.places.set(binding, place);
    this.leadHome(binding, '_value', BINDING_VALUE_INDEX);
  }

  private leadClassSide(info: ClassInfo): void {
    if (info.soleInstance !== null) return;
    for (const { property, index } of info.meta.fields) this.leadHome(info.object, property, index);
  }

  private confined(method: Method, primitive: Primitive): Primitive {
    const name = method.primitiveName as string;
    if (name === 'isolate.id') return () => this.isolateId;
    if (CLOCKS.has(name)) return this.host.primitive(name) as Primitive;
    if (isPure(name)) return primitive;
    return (receiver: Value, ...args: Value[]) =>
      this.goHome(`it needs ${method.name}`, () => this.tailCall(method, receiver, args));
  }
}
