// One Smalltalk: its classes, globals, symbols and compiled code. Machines share nothing, so a thread may hold several.
// Running stacks is in executor.ts; processes and everything else are services on top.

import { Optimizer } from '../optimizer/optimizer.js';
import { Classes } from './classes.js';
import type { Code } from './code.js';
import { type CoreShapes, coreShapes } from './core-shapes.js';
import { Executor } from './executor.js';
import { FloatFields } from './float-fields.js';
import { Kernel } from './kernel.js';
import type { Link } from './link.js';
import type { Method } from './method.js';
import { type Output, StandardOutput } from './output.js';
import type { Point } from './point.js';
import { type Primitive, type PrimitiveGroups, type Primitives, SmalltalkError } from './primitive.js';
import type { Shape } from './shape.js';
import { setText } from './strings.js';
import { Symbols } from './symbols.js';
import type {
  Answer,
  ArrayObject,
  Binding,
  Block,
  BoxedFloat,
  BytesObject,
  Cell,
  CharacterObject,
  StObject,
  StringObject,
  Value,
} from './values.js';
import { type BindingObserver, VariableTable } from './variable-table.js';

/** Calls or loop turns before code is optimized. */
const WARM_UP = 500;

export class Machine extends Executor {
  output: Output = new StandardOutput();
  /** For testing Skein itself, from `SKEIN_STRESS`: capture the stack at every poll; optimize almost at once; `baseline` never does. */
  readonly stress: { readonly capture: boolean; readonly optimize: boolean };
  readonly warmUp: number;
  readonly bindingObservers: BindingObserver[] = [];
  readonly kernel: Kernel = new Kernel(this);
  readonly globals: VariableTable = new VariableTable(this, null, this.kernel);
  readonly classes: Classes = new Classes(this);
  readonly shapes: CoreShapes = coreShapes(this.classes);
  readonly symbols: Symbols = new Symbols(() => this.shapes.symbol);
  readonly floatFields: FloatFields = new FloatFields(this);
  readonly optimizer: Optimizer = new Optimizer(this);
  /** Sees all generated JavaScript. */
  onCompile: ((name: string, text: string) => void) | null = null;
  /** Stands between a method and its primitive. The optimizer's own versions of pure primitives bypass it. */
  wrapPrimitive: ((method: Method, primitive: Primitive) => Primitive) | null = null;
  /** The option values that the machine was started with, for isolates to inherit. */
  options: Readonly<Record<string, unknown>> = {};
  inlinesNilTests = true;
  private guarded = false;
  private statementHook: ((point: Point) => boolean) | null = null;
  private readonly services = new Map<unknown, unknown>();
  private readonly builtGroups = new Map<string, Primitives>();
  /** The first 256, as far as they have been made. */
  readonly characters: (CharacterObject | undefined)[] = new Array(256).fill(undefined);
  private readonly wideCharacters = new Map<number, CharacterObject>();
  private readonly links = new Map<string, Link[]>();
  private readonly lowered = new Set<WeakRef<Code>>();
  private readonly forgetCode = new FinalizationRegistry<WeakRef<Code>>((code) => this.lowered.delete(code));
  private hashSeed = 0x2545f491;

  constructor(private readonly groups: PrimitiveGroups) {
    super();
    const stress = process.env.SKEIN_STRESS?.split(',') ?? [];
    this.stress = { capture: stress.includes('capture'), optimize: stress.includes('optimize') };
    this.warmUp = this.stress.optimize ? 1 : WARM_UP;
    if (process.env.SKEIN_DEBUG === 'code')
      this.onCompile = (name, text) => this.output.writeError(`// ${name}\n${text}\n`);
    this.optimizer.enabled = !stress.includes('baseline');
  }

  /** This machine's one instance of a class. */
  service<Service>(kind: new (vm: Machine) => Service): Service {
    if (!this.services.has(kind)) this.services.set(kind, new kind(this));
    return this.services.get(kind) as Service;
  }

  /** That instance, only if something has asked for it already. */
  startedService<Service>(kind: new (vm: Machine) => Service): Service | undefined {
    return this.services.get(kind) as Service | undefined;
  }

  shapeOf(value: Value): Shape {
    const { shapes } = this;
    if (typeof value === 'object') return value === null ? shapes.nil : value.shape;
    if (typeof value === 'number') return Number.isInteger(value) ? shapes.smallInteger : shapes.float;
    if (typeof value === 'boolean') return value ? shapes.true : shapes.false;
    return value < 0n ? shapes.largeNegative : shapes.largePositive;
  }

  newString(text: string): StringObject {
    const string = new this.shapes.string.construct('', null) as StringObject;
    setText(string, text);
    this.charge(text.length);
    return string;
  }

  /** Takes `items` over, without a copy. */
  newArray(items: Value[]): ArrayObject {
    this.charge(items.length);
    return new this.shapes.array.construct(items) as ArrayObject;
  }

  /** Takes `data` over, without a copy. */
  newBytes(data: Uint8Array): BytesObject {
    this.charge(data.length);
    return new this.shapes.bytes.construct(data) as BytesObject;
  }

  newCell(value: Value): Cell {
    return new this.shapes.cell.construct(value) as Cell;
  }

  newBinding(name: string, value: Value): Binding {
    const binding = this.shapes.binding.create() as Binding;
    binding._key = this.symbol(name);
    binding._value = value;
    return binding;
  }

  /** The inverse of `capturesOf`. */
  newBlock(code: Code, self: Value, captures: readonly Value[]): Block {
    const [a = null, b = null, c = null] = captures;
    return new this.shapes.block.construct(code, self, a, b, captures.length > 3 ? captures.slice(2) : c) as Block;
  }

  symbol(text: string): StringObject {
    return this.symbols.intern(text);
  }

  character(codePoint: number): CharacterObject {
    return (
      (codePoint < 256 ? this.characters[codePoint] : this.wideCharacters.get(codePoint)) ??
      this.newCharacter(codePoint)
    );
  }

  /** The Float for any double. */
  float(double: number): number | BoxedFloat {
    return Math.floor(double) < double ? double : (new this.shapes.float.construct(double) as BoxedFloat);
  }

  /** 30 well-mixed bits, the same from run to run. */
  identityHash(object: StObject): number {
    while (object.hash === 0) {
      this.hashSeed ^= this.hashSeed << 13;
      this.hashSeed ^= this.hashSeed >>> 17;
      this.hashSeed ^= this.hashSeed << 5;
      object.hash = this.hashSeed >>> 2;
    }
    return object.hash;
  }

  /** `group.name`, if there is such a primitive. */
  primitive(name: string): Primitive | undefined {
    const dot = name.indexOf('.');
    const [groupName, member] = [name.slice(0, dot), name.slice(dot + 1)];
    if (!Object.hasOwn(this.groups, groupName)) return undefined;
    const group = this.builtGroups.get(groupName) ?? this.groups[groupName](this);
    this.builtGroups.set(groupName, group);
    return Object.hasOwn(group, member) ? group[member] : undefined;
  }

  /** For a primitive to answer: signals an instance of a kernel class in the sender. */
  signal(className: string, text: string): undefined {
    return this.tailSend(this.classes.named(className).object, 'signal:', [this.newString(text)]);
  }

  fault(error: unknown): undefined {
    if (error instanceof SmalltalkError) return this.signal(error.className, error.message);
    if (process.env.SKEIN_DEBUG) this.output.writeError(`${(error as Error).stack}\n`);
    return this.signal('Error', `primitive failed: ${error instanceof Error ? error.message : error}`);
  }

  /** Whether loads and stores can trap: see `guardAccess`. */
  get accessGuarded(): boolean {
    return this.guarded;
  }

  /**
   * From now on, a load of an instance variable, cell or binding that finds `undefined` sends the object
   * `privateLoadField: index`, and a store into a twin that `trapsStores` sends it `privateStoreField: index value: v`.
   * A primitive that calls this must answer through `settle`.
   */
  guardAccess(): void {
    if (this.guarded) return;
    this.guarded = true;
    this.discardCode();
  }

  /** Called by guarded code with what it has read. */
  load(depth: number, object: StObject, read: Answer, index: number): Answer {
    return read !== undefined ? read : object.shape.link('privateLoadField:').entry(depth, object, index);
  }

  /** Called by guarded code. */
  store(depth: number, object: StObject, index: number, value: Value): Answer {
    return object.shape.link('privateStoreField:value:').entry(depth, object, index, value);
  }

  /**
   * Called before each statement; while there is one, nothing is optimized. To stop there, it calls `pause` or
   * `withStack` and answers true. A primitive that sets it must answer through `settle`.
   */
  get onStatement(): ((point: Point) => boolean) | null {
    return this.statementHook;
  }

  set onStatement(hook: ((point: Point) => boolean) | null) {
    const changed = (hook === null) !== (this.statementHook === null);
    this.statementHook = hook;
    if (changed) this.discardCode();
  }

  /** Makes sends of one selector, or of all, look their methods up again. */
  relink(selector?: string): void {
    const lists = selector === undefined ? this.links.values() : [this.links.get(selector) ?? []];
    for (const links of lists) for (const link of links) link.reset();
    this.optimizer.invalidate(selector);
  }

  /** The methods and blocks that have run and may run again. */
  *loweredCodes(): Iterable<Code> {
    for (const reference of this.lowered) {
      const code = reference.deref();
      if (code !== undefined) yield code;
    }
  }

  noteLink(link: Link): Link {
    const links = this.links.get(link.selector);
    if (links === undefined) this.links.set(link.selector, [link]);
    else links.push(link);
    return link;
  }

  noteLowered(code: Code): void {
    const reference = new WeakRef(code);
    this.lowered.add(reference);
    this.forgetCode.register(code, reference);
  }

  private discardCode(): void {
    this.relink();
    for (const code of this.loweredCodes()) code.discard();
  }

  private newCharacter(codePoint: number): CharacterObject {
    const character = new this.shapes.character.construct(codePoint) as CharacterObject;
    if (codePoint < 256) this.characters[codePoint] = character;
    else this.wideCharacters.set(codePoint, character);
    return character;
  }
}
