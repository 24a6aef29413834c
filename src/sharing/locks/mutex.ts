// A Mutex that threads share. The heap says which process holds it; on that process's thread it is also one of the
// scheduler's own locks, so depth, priority lending and release at the holder's end work as for a private one.

import { Lock, reassess } from '../../../scheduler/lock.js';
import { ownPriorityOf, type Task } from '../../../scheduler/task.js';
import type { RecordId } from '../../../workers/heap/cells.js';
import { HOME } from '../../../workers/heap/safepoints.js';
import { type Agent, createAgent, labelOf, memberOf, setAwaited, setPriority } from '../../../workers/locks/agent.js';
import type { Ticket } from '../../../workers/locks/line.js';
import { SharedMutex } from '../../../workers/locks/mutex.js';
import type { Process, ProcessWait } from '../../processes/process.js';
import { describeProcess, listProcesses } from '../../processes/report.js';
import { describeObject, mutexOf } from '../../processes/waits.js';
import { FAIL } from '../../runtime/primitive.js';
import type { Answer, StObject, Value } from '../../runtime/values.js';
import type { Handle } from '../handle.js';
import type { LockClass, Locks } from './locks.js';
import { Waiters } from './waiters.js';

export class Mutexes implements LockClass<Side> {
  /** Those that this isolate's processes hold. */
  readonly held = new Set<Side>();
  private readonly agents = new WeakMap<Process, { readonly id: Agent; readonly name: string | null }>();

  readonly primitives: LockClass<Side>['primitives'] = {
    'mutex.acquire': (side) => side.enter(),
    'mutex.tryAcquire': (side) => {
      const next = side.tryToEnter(true);
      return next === null ? false : next();
    },
    'mutex.release': (side) => {
      if (!side.isMine) return FAIL;
      side.release();
      return this.locks.answer(side.subject);
    },
    'mutex.depth': (side) => (side.isMine ? side.depth : 0),
    'mutex.holder': (side) => side.holder as Process | null,
    'mutex.isOwned': (side) => side.shared.holder !== 0,
    'mutex.waiters': (side) => this.locks.space.vm.newArray([...side.waiters.tickets.keys()]),
  };

  constructor(readonly locks: Locks) {
    locks.board.onContention = () => {
      for (const side of this.held) reassess(locks.processes.scheduler, side.holder);
    };
  }

  open(handle: Handle, record: RecordId): Side {
    return new Side(this, handle, new SharedMutex(this.locks.board, record));
  }

  prepare(object: StObject): ReturnType<LockClass<Side>['prepare']> {
    const old = mutexOf(this.locks.processes, object);
    const { depth } = old;
    const holder = old.holder as Process | null;
    return {
      record: SharedMutex.create(this.locks.space.heap, holder === null ? 0 : this.agentOf(holder)),
      transfer(side) {
        if (holder === null) return;
        old.refund = () => side().passOn();
        old.dismissAll();
        old.disown();
        side().giveTo(holder);
        side().depth = depth;
      },
    };
  }

  /** An agent is a root for as long as its process exists. A renamed process gets a new one, when it holds nothing. */
  agentOf(process: Process): Agent {
    const { space } = this.locks;
    const name = process.ledger?.name ?? null;
    let agent = this.agents.get(process);
    if (agent === undefined || (agent.name !== name && !process.ledger?.held)) {
      const place = space.isolate === HOME ? 'the main thread' : `worker ${space.isolate}`;
      agent = { id: createAgent(space.heap, `${describeProcess(process)} on ${place}`), name };
      this.agents.set(process, agent);
      space.hold(agent.id, agent);
    }
    return agent.id;
  }

  /** For a process that has asked for a mutex. This never allocates. */
  knownAgentOf(process: Process): Agent {
    return this.agents.get(process)?.id as Agent;
  }
}

class Side extends Lock implements ProcessWait {
  readonly waiters: MutexWaiters;
  private readonly locks: Locks;

  constructor(
    private readonly mutexes: Mutexes,
    readonly subject: Handle,
    readonly shared: SharedMutex,
  ) {
    super(mutexes.locks.processes.scheduler);
    this.locks = mutexes.locks;
    this.waiters = new MutexWaiters(mutexes, this);
  }

  get isMine(): boolean {
    return this.holder === this.scheduler.current;
  }

  override get lentPriority(): number {
    return this.shared.ceiling;
  }

  enter(): Answer {
    const { desertions } = this.shared;
    const next = this.tryToEnter(this.subject, null, desertions);
    return next === null ? this.waiters.await((ticket) => this.tryToEnter(this.subject, ticket, desertions)) : next();
  }

  /** Whoever asked before a dead holder was replaced is told of it. */
  tryToEnter(answer: Value, ticket: Ticket | null = null, desertions = this.shared.desertions): (() => Answer) | null {
    const { locks, shared } = this;
    if (this.isMine) {
      this.depth++;
      return () => answer;
    }
    const process = locks.processes.active;
    const agent = this.mutexes.agentOf(process);
    setPriority(locks.space.memory, agent, ownPriorityOf(process));
    if (!shared.tryLock(agent, ticket)) return null;
    this.giveTo(process);
    return () => {
      if (shared.ceiling > process.priority) reassess(this.scheduler, process);
      return shared.desertions === desertions ? locks.acquired(answer) : this.reportDesertion(answer);
    };
  }

  override giveTo(task: Task): void {
    super.giveTo(task);
    this.mutexes.held.add(this);
  }

  override passOn(): void {
    this.disown();
    this.mutexes.held.delete(this);
    this.shared.unlock();
  }

  override leave(task: Task): void {
    this.waiters.leave(task);
  }

  override revoke(task: Task): void {
    this.waiters.leave(task);
  }

  override recount(from: number, to: number): void {
    for (const [process, ticket] of this.waiters.tickets) this.shared.line.setPriority(ticket, process.priority);
    this.shared.recount(from, to);
  }

  describe(): string {
    const { holder } = this.shared;
    const held = holder === 0 ? '' : `, held by ${labelOf(this.locks.space.memory, holder)}`;
    return describeObject(this.subject) + held;
  }

  prepareRetry(): void {}

  private reportDesertion(answer: Value): Answer {
    const { vm, memory, sharing } = this.locks.space;
    const deserter = labelOf(memory, this.shared.deserter);
    const text = `${describeObject(this.subject)} was abandoned: ${deserter} held it when that worker died`;
    sharing.onAcquire();
    return vm.tailSend(this.subject, 'privateAbandoned:answering:', [vm.newString(text), answer]);
  }
}

class MutexWaiters extends Waiters {
  constructor(
    private readonly mutexes: Mutexes,
    private readonly side: Side,
  ) {
    super(mutexes.locks, side.shared.line, side.subject, () => side.describe());
  }

  protected override joined(process: Process): void {
    this.side.shared.recount(0, process.priority);
  }

  protected override left(process: Process): void {
    const { memory } = this.mutexes.locks.space;
    setAwaited(memory, this.mutexes.knownAgentOf(process), 0);
    this.side.shared.recount(process.priority, 0);
  }

  /** The scheduler finds the cycles within one thread. A wait that will time out is part of none. */
  protected override block(process: Process): Answer {
    const { processes, space } = this.mutexes.locks;
    const { vm, memory, heap } = space;
    const { shared } = this.side;
    processes.scheduler.block(this.side);
    if ((process.ledger?.timeouts ?? 0) > 0) return vm.pause();
    const agent = this.mutexes.knownAgentOf(process);
    setAwaited(memory, agent, shared.id);
    const cycle = shared.cycleThrough(agent);
    if (cycle === null || cycle.every((each) => memberOf(memory, each) === heap.member)) {
      return processes.program.checkForCycle(vm, process, null);
    }
    const names = [...cycle, agent].map((each) => labelOf(memory, each));
    return vm.withStack(() => {
      const heading = `deadlock: ${cycle.length} processes wait for each other\n  cycle: ${names.join(' -> ')}\n`;
      vm.output.writeError(heading + listProcesses(processes.scheduler, [process]));
      vm.pause();
    });
  }
}
