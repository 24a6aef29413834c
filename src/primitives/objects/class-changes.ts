// Defining, changing and removing classes. Optimized code has classes built in, so changes answer through `settle`.

import { Namespaces, tableOf } from '../../reflection/namespaces.js';
import type { ClassInfo } from '../../runtime/class-info.js';
import { type ClassChange, inheritedLayout } from '../../runtime/classes.js';
import type { Machine } from '../../runtime/machine.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import type { Layout } from '../../runtime/shape.js';
import type { Answer, Value } from '../../runtime/values.js';
import type { VariableTable } from '../../runtime/variable-table.js';
import { isIndexed } from './objects.js';
import { asClass, asItems, asText, asTextOrNull } from './operands.js';

const IDENTIFIER = /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u;
const RESERVED = ['self', 'super', 'nil', 'true', 'false', 'thisContext'];

/** GNU Smalltalk's further shapes, by the nearest that there is here. */
const SHAPE_SYNONYMS = new Map<string, Layout>([
  ['uint', 'word'],
  ['ushort', 'word'],
  ['uint8', 'byte'],
  ['float', 'double'],
  ['utf32', 'character'],
]);

function refuse(reason: string): never {
  throw new SmalltalkError(reason, 'MutationError');
}

function asName(value: Value, what: string): string {
  const name = asText(value);
  if (!IDENTIFIER.test(name) || RESERVED.includes(name)) {
    throw new SmalltalkError(`'${name}' cannot be the name of ${what}`, 'InvalidValue');
  }
  return name;
}

function asVariableNames(value: Value): string[] {
  const names = asItems(value).map((each) => asName(each, 'a variable'));
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  return repeated === undefined ? names : refuse(`the variable ${repeated} is declared twice`);
}

function asLayout(shape: Value, superclass: ClassInfo | null): Layout {
  const inherited = inheritedLayout(superclass);
  const name = asTextOrNull(shape);
  if (name === null || name === 'inherit') return inherited;
  const layout = SHAPE_SYNONYMS.get(name) ?? (name as Layout);
  if (!isIndexed(layout)) refuse(`#${name} is not a shape: use #pointer, #byte, #word, #double or #character`);
  // Other dialects declare subclasses of String as byte classes.
  return inherited === 'character' && layout === 'byte' ? inherited : layout;
}

function asTable(value: Value): VariableTable {
  return tableOf(value) ?? refuse('expected a namespace, a pool or a subclass of SharedPool');
}

export function classChangePrimitives(vm: Machine): Primitives {
  function change(info: ClassInfo, what?: ClassChange): Answer {
    if (info.isKernel && (what?.layout !== undefined || what?.superclass !== undefined)) {
      refuse(`the kernel relies on the shape and the superclass of ${info.name}`);
    }
    vm.classes.change(info, what);
    return vm.settle(info.object);
  }

  /** For a change that no code depends on. */
  function announce(self: Value): Value {
    for (const observer of vm.classes.observers) observer(asClass(self).instanceSide);
    return self;
  }

  return {
    define: (self: Value, name: Value, variables: Value, shape: Value, environment: Value) => {
      const superclass = self === null ? null : asClass(self);
      if (superclass?.soleInstance) refuse('a metaclass cannot be given subclasses: make a subclass of its class');
      const info = vm.classes.define({
        name: asName(name, 'a class'),
        superclass,
        variables: variables === null ? undefined : asVariableNames(variables),
        layout: shape === null && variables === null ? undefined : asLayout(shape, superclass),
        environment: environment === null ? null : asTable(environment),
      });
      return vm.settle(info.object);
    },
    setSuperclass: (self: Value, superclass: Value) => {
      const [info, parent] = [asClass(self), superclass === null ? null : asClass(superclass)];
      if (info.soleInstance !== null || parent?.soleInstance) refuse("a metaclass follows its class's superclass");
      return change(info, { superclass: parent });
    },
    setVariables: (self: Value, names: Value) => {
      const [info, variables] = [asClass(self), asVariableNames(names)];
      const lost = info.isKernel ? info.variableNames.find((name) => !variables.includes(name)) : undefined;
      if (lost !== undefined) refuse(`the kernel relies on the variable ${lost} of ${info.name}`);
      return change(info, { variables });
    },
    setShape: (self: Value, shape: Value) => {
      const info = asClass(self);
      return change(info, { layout: asLayout(shape, info.superclass) });
    },
    setPools: (self: Value, pools: Value) => {
      const info = asClass(self).instanceSide;
      info.pools = asItems(pools).map(asTable);
      return change(info);
    },
    setComment: (self: Value, text: Value) => {
      asClass(self).instanceSide.comment = asTextOrNull(text);
      return announce(self);
    },
    setCategory: (self: Value, text: Value) => {
      asClass(self).instanceSide.category = asTextOrNull(text);
      return announce(self);
    },
    rename: (self: Value, name: Value) => {
      const info = asClass(self).instanceSide;
      if (info.isKernel) refuse(`the kernel relies on the name of ${info.name}`);
      info.name = asName(name, 'a class');
      return change(info);
    },
    removeSubclass: (self: Value, subclass: Value) => {
      const info = asClass(subclass);
      if (info.superclass !== asClass(self) || info.isKernel) return FAIL;
      info.superclass.subclasses.delete(info);
      vm.classes.defined.delete(info);
      return self;
    },
    removeSelector: (self: Value, selector: Value) =>
      vm.settle(vm.classes.removeMethod(asClass(self), asText(selector))),
    addClassVariable: (self: Value, name: Value) => {
      vm.service(Namespaces).declare(asClass(self).instanceSide.classVariables, asName(name, 'a variable'));
      return vm.settle(self);
    },
  };
}
