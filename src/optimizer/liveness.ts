// Which registers of a routine will still be read. Optimized code carries and saves only those.

import type { Instruction, Operand, Sequence } from '../compiler/ir.js';
import type { Routine } from '../runtime/code.js';
import type { Point } from '../runtime/point.js';

/** Bit n stands for register n. */
export type Registers = bigint;

export function includes(registers: Registers, register: number): boolean {
  return ((registers >> BigInt(register)) & 1n) === 1n;
}

function setOf(...operands: readonly Operand[]): Registers {
  return operands.reduce<Registers>((set, each) => (typeof each === 'number' ? set | (1n << BigInt(each)) : set), 0n);
}

export class Liveness {
  /** After a point, an `if`, or the end of the block with a label; at the top of a loop. */
  private readonly sets = new Map<Point | Instruction | number, Registers>();
  /** The receiver, the arguments and the home: handlers, backtraces and non-local returns look for them in frames. */
  private readonly always: Registers;

  constructor(
    routine: Routine,
    private readonly keepsTemporaries: boolean,
  ) {
    this.always =
      ((2n << BigInt(routine.code.arity)) - 1n) | (routine.homeRegister < 0 ? 0n : setOf(routine.homeRegister));
    this.before(routine.body, 0n);
  }

  after(place: Point | Instruction | number): Registers {
    return (this.sets.get(place) ?? 0n) | this.always;
  }

  private before(sequence: Sequence, after: Registers): Registers {
    return sequence.reduceRight((live, instruction) => this.step(instruction, live), after);
  }

  private at(point: Point, after: Registers): Registers {
    let live = after;
    for (let local = this.keepsTemporaries ? point.locals : null; local !== null; local = local.next) {
      live |= setOf(local.register);
    }
    this.sets.set(point, live);
    return live & ~setOf(point.live);
  }

  private step(it: Instruction, after: Registers): Registers {
    switch (it.op) {
      case 'move':
        return includes(after, it.to) ? (after & ~setOf(it.to)) | setOf(it.from) : after;
      case 'cell':
      case 'is':
        return (after & ~setOf(it.to)) | setOf(it.from);
      case 'capture':
      case 'home':
        return after & ~setOf(it.to);
      case 'identical':
      case 'block':
      case 'array':
        return (after & ~setOf(it.to)) | setOf(...it.operands);
      case 'load':
        return this.at(it.point, after) | setOf(it.object);
      case 'store':
        return this.at(it.point, after) | setOf(it.object, it.from);
      case 'send':
        return this.at(it.point, after) | setOf(...it.operands);
      case 'expect':
        return this.at(it.point, after | setOf(it.from));
      case 'returnHome':
        return this.at(it.point, after) | setOf(it.home, it.from);
      case 'entry':
      case 'poll':
      case 'statement':
      case 'mark':
      case 'jump':
        return this.at(it.point, after);
      case 'if':
        this.sets.set(it, after);
        return this.before(it.yes, after) | this.before(it.no, after) | setOf(it.test);
      case 'loop': {
        // A move needs its source only if its target is live, so each round may find more.
        let top = this.sets.get(it) ?? 0n;
        for (let next = this.before(it.body, top); next !== top; next = this.before(it.body, top)) top = next;
        this.sets.set(it, top);
        return top;
      }
      case 'labelled':
        this.sets.set(it.label, after);
        return this.before(it.body, after);
      case 'break':
        return this.sets.get(it.label) as Registers;
      case 'return':
        return setOf(it.from);
    }
  }
}
