// Carries readings and assignments between the variables of variables.ts: the asking side and the owner's side.

import { HOME } from '../../workers/roster.js';
import type { Details } from '../processes/process.js';
import { type ClassInfo, infoOf, type NamedField } from '../runtime/class-info.js';
import { SmalltalkError } from '../runtime/primitive.js';
import type { Binding, StObject, Value } from '../runtime/values.js';
import { type ByteReader, ByteWriter } from '../serializer/bytes.js';
import { ObjectTable } from '../serializer/format.js';
import { LOAN, type Manner, readStamp, writeStamp } from './crossing.js';
import { nameOf } from './identities.js';
import { interposeChecked, type Property, variableBehind } from './interpose.js';
import type { Isolate } from './isolate.js';
import { Kind } from './post.js';
import { isProgramWide } from './program.js';
import { isCopy, makeCopy } from './read-only.js';
import { type Courier, isTimeless, type Reading, RemoteVariable, View, WatchedVariable } from './variables.js';

const ADDRESS: Manner = { hold: 'borrowed' };
/** A method may name a global for the sake of one part of it, so another part that cannot cross is no obstacle. */
const READING: Manner = { ...LOAN, isLenient: true };
const ASSIGNMENT: Manner = {};

/** The class-side instance variables that a program has added. The kernel's own are each isolate's own. */
function ownClassSideFields(info: ClassInfo): readonly NamedField[] {
  let kernel: ClassInfo | null = info;
  while (kernel !== null && !kernel.isKernel) kernel = kernel.superclass;
  return info.meta.fields.slice(kernel?.meta.fields.length ?? 0);
}

export class VariableCourier implements Courier {
  readonly stamps: Int32Array;
  /** For processes that belong to no job. */
  private readonly commonView = new View(null);

  constructor(
    private readonly isolate: Isolate,
    stamps: SharedArrayBuffer,
  ) {
    this.stamps = new Int32Array(stamps);
    isolate.post.respondTo(Kind.readVariable, (from, input, answer) => this.answerRead(from, input, answer));
    isolate.post.respondTo(Kind.writeVariable, (_from, input, answer) => this.answerWrite(input, answer));
  }

  get view(): View {
    return (
      ((this.isolate.processes.scheduler.current?.ledger as Details | null)?.locale as View | null) ?? this.commonView
    );
  }

  get isMuted(): boolean {
    return this.isolate.program.isInstalling;
  }

  /** On a worker: makes each global, class variable and class-side instance variable of the program lead home. */
  connectProgramWideVariables(): void {
    const { vm } = this.isolate;
    vm.bindingObservers.push((table, _name, binding, event) => {
      if (event !== 'made' && isProgramWide(table, vm)) this.connect(binding, HOME);
    });
    vm.classes.observers.push((changed, selector) => {
      if (selector === undefined) for (const info of changed.instanceSide.family()) this.connectClass(info);
    });
    vm.classes.mirrorObservers.push((info) => this.connectClass(info));
  }

  connect<Holder extends StObject>(holder: Holder, owner: number, property: Property = '_value', field = ''): Holder {
    if (variableBehind(holder, property) !== undefined) return holder;
    this.isolate.guardAccess();
    interposeChecked(holder, property, new RemoteVariable(this, owner, holder, field));
    return holder;
  }

  /** Whether a binding is one variable for all isolates. The kernel's are not. */
  isCommon(binding: Binding): boolean {
    const table = this.isolate.identities.tableOf(binding);
    return table === null || table.declared.has(nameOf(binding)) || table.undeclared().has(nameOf(binding));
  }

  /** For another isolate, if it can be had without asking. */
  readingOf(holder: StObject): Reading | undefined {
    const variable = variableBehind(holder, '_value');
    if (variable instanceof RemoteVariable) return variable.peek();
    return WatchedVariable.at(holder, '_value', this.stamps).read();
  }

  fetch(variable: RemoteVariable, isFirstInView: boolean): Reading {
    const { crossing, post } = this.isolate;
    // An object that is reached again after an assignment may have changed, so only first readings use old copies.
    const { session } = this.view;
    const question = this.question(Kind.readVariable, variable);
    question.count(isFirstInView && session?.caller === variable.owner ? session.call : 0);
    const answer = post.ask(variable.owner, question);
    const table = answer.byte() === 1 ? session?.table : undefined;
    return { ...readStamp(answer), value: crossing.read(answer, READING, { table })[0] };
  }

  store(variable: RemoteVariable, value: Value): Reading {
    const { crossing, post } = this.isolate;
    if (!isTimeless(value)) this.keepInStep(value as StObject);
    const question = this.question(Kind.writeVariable, variable);
    crossing.write(question, [value], ASSIGNMENT);
    return { ...readStamp(post.ask(variable.owner, question)), value };
  }

  /**
   * The owner is about to get a value that this isolate still holds, and no later change to it may be lost. So it moves
   * to the shared heap; or, if there is no room, it is copied and becomes read-only here.
   */
  private keepInStep(value: StObject): void {
    const { crossing, identities, sharing } = this.isolate;
    if (isCopy(value) || identities.passageOf(value) !== 'copy') return;
    try {
      sharing.share(value);
    } catch (error) {
      if (!(error instanceof SmalltalkError)) throw error;
      const table = new ObjectTable();
      // What cannot cross at all is refused here, before anything has become read-only.
      const isPlain = (object: StObject): boolean => identities.passageOf(object) === 'copy';
      const describe = (object: StObject) =>
        isPlain(object) || identities.passageOf(object) === 'none' ? undefined : (['other'] as const);
      crossing.write(new ByteWriter(), [value], ASSIGNMENT, { table, describe });
      for (const part of table.objects) {
        if (isPlain(part) && !isTimeless(part) && part.shape.twin === null && part.shape.layout !== 'block')
          makeCopy(part);
      }
    }
  }

  private question(kind: Kind, { holder, field }: RemoteVariable): ByteWriter {
    const question = this.isolate.post.compose(kind);
    question.text(field);
    this.isolate.crossing.write(question, [holder], ADDRESS);
    return question;
  }

  private variableAskedFor(input: ByteReader): WatchedVariable {
    const field = input.text();
    const holder = this.isolate.crossing.read(input, ADDRESS)[0] as StObject;
    const property =
      field === '' ? '_value' : holder.shape.info.fields.findLast(({ name }) => name === field)?.property;
    if (property === undefined) throw new SmalltalkError(`${infoOf(holder)?.name} no longer has the variable ${field}`);
    return WatchedVariable.at(holder, property, this.stamps);
  }

  private answerRead(from: number, input: ByteReader, answer: ByteWriter): void {
    const { caller, crossing } = this.isolate;
    const reading = this.variableAskedFor(input).read();
    const table = caller.tableOf(input.count(), from);
    answer.byte(table === undefined ? 0 : 1);
    writeStamp(answer, reading);
    crossing.write(answer, [reading.value], READING, { table });
  }

  private answerWrite(input: ByteReader, answer: ByteWriter): void {
    const variable = this.variableAskedFor(input);
    variable.set(this.isolate.crossing.read(input, ASSIGNMENT)[0]);
    writeStamp(answer, variable.read());
  }

  private connectClass(info: ClassInfo): void {
    if (info.isKernel || info.soleInstance !== null) return;
    for (const { property, name } of ownClassSideFields(info)) this.connect(info.object, HOME, property, name);
  }
}
