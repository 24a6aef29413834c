// The first tier: plain JavaScript for a routine or for one of its continuations. Every send goes through its point,
// which records the receivers that it sees for the optimizer. For `twice: x  ^(self f: x) + 1`:
//
//   function (d, r0, r1) {
//     let r2, pc;
//     d += 19;
//     u: {
//       if (d > LIMIT || (--vm.fuel < 0 && vm.poll())) { pc = 0; break u; }
//       if ((r2 = P[2].find(r0)(d, r0, r1)) === undefined) { pc = 2; break u; }
//       if ((r2 = P[3].findFor(r2, 1)(d, r2, 1)) === undefined) { pc = 3; break u; }
//       return r2;
//     }
//     return P[pc].save([null, null, r0, r1, r2]);
//   }

import type { Entry, Routine } from '../runtime/code.js';
import { FIRST_REGISTER, type Resume } from '../runtime/frame.js';
import type { Point } from '../runtime/point.js';
import { continuationOf } from './continuation.js';
import type { Instruction, Operand, Sequence } from './ir.js';
import { member, ScriptWriter } from './script-writer.js';
import {
  captureAccess,
  deepen,
  entryTest,
  expectationTest,
  newArray,
  newBlock,
  newCell,
  numbered,
  pollTest,
} from './snippets.js';

export function compileEntry(routine: Routine): Entry {
  const { code } = routine;
  const writer = new BaselineWriter(routine);
  const owner = writer.constant(code);
  const given = code.arity + 1;
  const start = `let ${[...numbered('r', given, routine.registers), 'pc']};if(--${owner}.heat<0)${owner}.heated(r0);`;
  return writer.build(code.name, `d,${numbered('r', 0, given)}`, start + writer.body(routine.body));
}

export function compileContinuation(point: Point): Resume {
  const { routine, live } = point;
  const writer = new BaselineWriter(routine);
  const owner = writer.constant(point);
  const saved = numbered('r', 0, live).map((name, index) => `${name}=f[${FIRST_REGISTER + index}]`);
  const registers = [...saved, `r${live}=v`, ...numbered('r', live + 1, routine.registers), 'pc'];
  const start = `let ${registers};if(--${owner}.heat<0)${owner}.heated();`;
  return writer.build(routine.code.name, 'd,f,v', start + writer.body(continuationOf(point, false)));
}

class BaselineWriter extends ScriptWriter {
  private readonly points: string;

  constructor(private readonly routine: Routine) {
    super(routine.code.method.vm);
    this.points = this.constant(routine.points);
  }

  body(sequence: Sequence): string {
    const { registers } = this.routine;
    const save = `return ${this.points}[pc].save([null,null,${numbered('r', 0, registers)}])`;
    return `${deepen(registers)};u:{\n${this.sequence(sequence)}}${save}`;
  }

  private sequence(sequence: Sequence): string {
    let text = '';
    for (const instruction of sequence) text += this.instruction(instruction);
    return text;
  }

  private operand(operand: Operand): string {
    return typeof operand === 'number' ? `r${operand}` : this.constant(operand.value);
  }

  private operands(operands: readonly Operand[]): string[] {
    return operands.map((each) => this.operand(each));
  }

  private point(point: Point): string {
    return `${this.points}[${point.index}]`;
  }

  private leaveIf(test: string, point: Point): string {
    return `if(${test}){pc=${point.index};break u}\n`;
  }

  private call(call: string, point: Point): string {
    return this.leaveIf(`(r${point.live}=${call})===undefined`, point);
  }

  private instruction(it: Instruction): string {
    const { vm } = this;
    switch (it.op) {
      case 'move':
        return `r${it.to}=${this.operand(it.from)};`;
      case 'capture':
        return `r${it.to}=${captureAccess('r0', it.index, this.routine.code.captures.length)};`;
      case 'identical':
        return `r${it.to}=${this.operands(it.operands).join(it.negated ? '!==' : '===')};`;
      case 'is':
        return `r${it.to}=${expectationTest(this, it.kind, `r${it.from}`)};`;
      case 'cell':
        return `r${it.to}=${newCell(this, this.operand(it.from))};`;
      case 'home':
        return `r${it.to}=${newCell(this, 'null')};`;
      case 'block':
        return `r${it.to}=${newBlock(this, it.code, this.operands(it.operands))};`;
      case 'array':
        return `r${it.to}=${newArray(this, this.operands(it.operands))};`;
      case 'load': {
        const object = this.operand(it.object);
        const place = object + member(it.field.property);
        const read = it.point.floatField?.boxed ? `vm.floatFields.release(${place})` : place;
        if (!vm.accessGuarded) return `r${it.point.live}=${read};`;
        return this.call(`vm.load(d,${object},${read},${it.field.index})`, it.point);
      }
      case 'store': {
        const object = this.operand(it.object);
        const [place, value] = [object + member(it.field.property), `r${it.from}`];
        let write = `${place}=${value};`;
        if (it.point.floatField !== null) {
          const boxing = `typeof ${value}==="number"&&${this.point(it.point)}.noteStore(${place},${value})`;
          if (it.point.floatField.boxed) write = `${place}=${this.point(it.point)}.held(${value});`;
          write = `{if(${boxing}){${write}pc=${it.point.index};break u}${write}}`;
        }
        if (!vm.accessGuarded) return write;
        const trap = this.call(`vm.store(d,${object},${it.field.index},r${it.from})`, it.point);
        return `if(${object}.shape.trapsStores){${trap}}else ${write}`;
      }
      case 'send': {
        const operands = this.operands(it.operands);
        const find = operands.length === 2 ? `findFor(${operands})` : `find(${operands[0]})`;
        return this.call(`${this.point(it.point)}.${find}(d,${operands})`, it.point);
      }
      case 'expect':
        return this.leaveIf(`!${expectationTest(this, it.kind, `r${it.from}`)}`, it.point);
      case 'entry':
        return this.leaveIf(entryTest(vm), it.point);
      case 'poll': {
        const point = this.point(it.point);
        return this.leaveIf(`${pollTest(vm)}||--${point}.heat<0&&${point}.heated()`, it.point);
      }
      case 'jump':
        return `${it.point.kind === 'poll' ? pollTest(vm) : `vm.settle(r${it.point.live})`};pc=${it.point.index};break u;`;
      case 'statement':
        return vm.onStatement === null ? '' : this.leaveIf(`vm.onStatement?.(${this.point(it.point)})`, it.point);
      case 'mark':
        return '';
      case 'if':
        return `if(r${it.test}===true){${this.sequence(it.yes)}}else{${this.sequence(it.no)}}\n`;
      case 'loop':
        return `for(;;){${this.sequence(it.body)}}`;
      case 'labelled':
        return `l${it.label}:{${this.sequence(it.body)}}`;
      case 'break':
        return `break l${it.label};`;
      case 'return':
        return `return ${this.operand(it.from)};`;
      case 'returnHome':
        return `vm.returnHome(r0,${this.operand(it.home)},r${it.from});pc=${it.point.index};break u;`;
    }
  }
}
