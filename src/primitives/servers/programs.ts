// The primitives of PipeStream.

import { ProgramPort } from '../../io/program-port.js';
import { Waiting } from '../../io/waiting.js';
import type { Machine } from '../../runtime/machine.js';
import { type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import type { Value } from '../../runtime/values.js';
import { handle, text, texts } from './operands.js';
import { openStream } from './streams.js';

export function programPrimitives(vm: Machine): Primitives {
  return {
    start(self: Value, program: Value, args: Value, mode: Value) {
      const direction = text(mode);
      if (!/^([rw]\+?)?$/.test(direction)) {
        throw new SmalltalkError(`'${direction}' is no mode for a pipe; use r, w or r+`, 'FileError');
      }
      // The program may write to our standard output.
      vm.output.flush();
      const port = new ProgramPort({
        program: text(program),
        args: args === null ? null : texts(args),
        reads: /[r+]/.test(direction),
        writes: /[w+]/.test(direction),
      });
      return openStream(vm, self, port);
    },

    pid: (self: Value) => handle(self, ProgramPort).pid,

    exitStatus(self: Value) {
      const port = handle(self, ProgramPort);
      return vm.service(Waiting).until(port, 'the end of', () => port.exitStatus());
    },

    signal(self: Value, name: Value) {
      handle(self, ProgramPort).signal(text(name));
      return self;
    },
  };
}
