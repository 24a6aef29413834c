// Compiles text that a running program or its host supplies: statements for some receiver, or for a captured frame.

import { capturesOf, closureOf, type Frame, type FrameVariable, pointOf, variablesOf } from '../runtime/frame.js';
import type { Machine } from '../runtime/machine.js';
import { compileScript, type Method } from '../runtime/method.js';
import { SmalltalkError } from '../runtime/primitive.js';
import { type Cell, isObject, type Value } from '../runtime/values.js';
import { VariableTable } from '../runtime/variable-table.js';
import type { Source } from '../syntax/ast.js';
import { parseBody } from '../syntax/parser.js';
import { outerFrame } from './homes.js';
import { Namespaces } from './namespaces.js';

function isCell(value: Value): value is Cell {
  return isObject(value) && value.shape.layout === 'cell';
}

/** What a block's frame sees of the variables around it: only those that its code mentions. */
function capturedVariables(frame: Frame): FrameVariable[] {
  const closure = closureOf(frame);
  if (closure === null) return [];
  const values = capturesOf(closure);
  return closure.code.captures.flatMap(({ name }, index) => {
    const held = values[index];
    const set = (value: Value): void => {
      if (!isCell(held)) throw new SmalltalkError(`${name} cannot be changed from here: the block holds a copy of it`);
      held._value = value;
    };
    return name === '^' ? [] : [{ name, get: () => (isCell(held) ? held._value : held), set }];
  });
}

/** The arguments, temporaries and captured variables of a frame, in that order. */
export function visibleVariables(frame: Frame): FrameVariable[] {
  return [...variablesOf(frame), ...capturedVariables(frame)];
}

/** The variables of the running activations around a block's frame, outermost first. */
function surroundingVariables(vm: Machine, frame: Frame): FrameVariable[] {
  const closure = closureOf(frame);
  if (closure === null) return [];
  const outer = outerFrame(vm, closure, false, frame[1]);
  return outer.isLive ? [...surroundingVariables(vm, outer.frame), ...visibleVariables(outer.frame)] : [];
}

/** Throws a SourceError. */
export function compileStatements(vm: Machine, source: Source, receiver: Value): Method {
  const script = compileScript(vm, source, parseBody(source), new VariableTable(vm), vm.shapeOf(receiver).info);
  if (receiver === null) script.environment = vm.service(Namespaces).current;
  return script;
}

/** Statements that see what the frame's own code sees. Call them on its receiver before it resumes. */
export function compileInFrame(vm: Machine, source: Source, frame: Frame): Method {
  const { method } = pointOf(frame).code;
  const variables = new VariableTable(vm, method.variables);
  const script = compileScript(vm, source, parseBody(source), variables, method.holder);
  script.environment = method.environment;
  const { assignedNames } = script.unit.scopes;
  const inScope = [...surroundingVariables(vm, frame), ...visibleVariables(frame)];
  // Of two variables with one name, the inner one comes later and wins.
  for (const { name, get, set } of new Map(inScope.map((each) => [each.name, each])).values()) {
    // Compiled code cannot take an exception from a setter, so find out now whether this one would refuse.
    if (assignedNames.has(name)) set(get());
    variables.adopt(name, Object.defineProperty(vm.newBinding(name, null), '_value', { get, set }));
  }
  return script;
}
