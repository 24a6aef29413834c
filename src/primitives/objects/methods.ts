// Compiling, installing, calling and looking into methods.

import { syntaxErrorObject } from '../../loader/syntax-errors.js';
import { compileStatements } from '../../reflection/evaluation.js';
import {
  commentOf,
  messagesOf,
  methodObject,
  methodOf,
  nodesOf,
  outerNamesOf,
  sourceOf,
} from '../../reflection/methods.js';
import { privacyOf, setPrivacy } from '../../reflection/privacy.js';
import { TreeBuilder } from '../../reflection/syntax-objects.js';
import { arityOf } from '../../runtime/link.js';
import { literalValue } from '../../runtime/literals.js';
import type { Machine } from '../../runtime/machine.js';
import { Method } from '../../runtime/method.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { isArray, type Value } from '../../runtime/values.js';
import type { Source } from '../../syntax/ast.js';
import { positionOf, SourceError } from '../../syntax/diagnostic.js';
import { parseMethod } from '../../syntax/parser.js';
import { asClass, asText, asTextOrNull, stringOrNil, symbolsOf } from './operands.js';

function asMethod(value: Value): Method {
  const method = methodOf(value);
  if (method === undefined) throw new SmalltalkError('expected a CompiledMethod', 'WrongClass');
  return method;
}

/** The method, or a SyntaxError that has yet to be signalled. */
export function compiled(vm: Machine, text: Value, compile: (source: Source) => Method): Value {
  try {
    return methodObject(vm, compile({ name: 'a string', text: asText(text) }));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return syntaxErrorObject(vm, error);
  }
}

export function methodPrimitives(vm: Machine): Primitives {
  const names = (nodes: readonly { name: string }[]): Value =>
    vm.newArray(nodes.map((node) => vm.newString(node.name)));

  return {
    at: (self: Value, selector: Value) => {
      const method = asClass(self).methods.get(asText(selector));
      return method === undefined ? null : methodObject(vm, method);
    },
    compile: (self: Value, text: Value) =>
      compiled(vm, text, (source) => {
        const node = parseMethod(source);
        const holder = asClass(self);
        return new Method(holder, node.selector, {
          source: { ...source, name: `${holder.name}>>${node.selector}` },
          node,
        });
      }),
    compileStatements: (_self: Value, text: Value, receiver: Value) =>
      compiled(vm, text, (source) => compileStatements(vm, source, receiver)),
    install: (self: Value, selector: Value, object: Value) => {
      const [holder, name, given] = [asClass(self), asText(selector), asMethod(object)];
      if (arityOf(name) !== given.node.parameters.length) return FAIL;
      let method = given;
      if (given.holder !== holder || given.selector !== name) {
        method = new Method(holder, name, { source: given.source, node: given.node }, given.isKernel);
        method.category = given.category;
      }
      vm.classes.install(method);
      return vm.settle(methodObject(vm, method));
    },
    call: (self: Value, receiver: Value, args: Value) => {
      const method = asMethod(self);
      if (!isArray(args) || args.items.length !== method.node.parameters.length) return FAIL;
      // Compiled code takes the variables of its class for granted.
      const { read, assigned } = outerNamesOf(method);
      const usesClass =
        read.has('super') || method.holder.fields.some(({ name }) => read.has(name) || assigned.has(name));
      if (usesClass && !vm.shapeOf(receiver).info.inheritsFrom(method.holder)) return FAIL;
      return vm.tailCall(method, receiver, args.items.slice());
    },
    selector: (self: Value) => vm.symbol(asMethod(self).selector),
    holder: (self: Value) => asMethod(self).holder.object,
    source: (self: Value) => vm.newString(sourceOf(asMethod(self))),
    file: (self: Value) => vm.newString(asMethod(self).source.name),
    position: (self: Value) => asMethod(self).node.start,
    line: (self: Value) => positionOf(asMethod(self).source, asMethod(self).node.start).line,
    comment: (self: Value) => stringOrNil(vm, commentOf(asMethod(self))),
    category: (self: Value) => stringOrNil(vm, asMethod(self).category ?? asMethod(self).pragmaText('category:')),
    setCategory: (self: Value, category: Value) => {
      asMethod(self).category = asTextOrNull(category);
      return self;
    },
    argumentNames: (self: Value) => names(asMethod(self).node.parameters),
    temporaryNames: (self: Value) => names(asMethod(self).node.temporaries),
    pragmas: (self: Value) => {
      const method = asMethod(self);
      const pairs = method.node.pragmas.map(({ selector, args }) => [
        vm.symbol(selector),
        vm.newArray(args.map((argument) => literalValue(method, argument))),
      ]);
      return vm.newArray(pairs.map((pair) => vm.newArray(pair)));
    },
    literals: (self: Value) => {
      const method = asMethod(self);
      const literals = nodesOf(method.node).flatMap((node) => (node.kind === 'literal' ? [node.literal] : []));
      return vm.newArray(literals.map((literal) => literalValue(method, literal)));
    },
    messages: (self: Value) => symbolsOf(vm, new Set(messagesOf(asMethod(self).node).map((each) => each.selector))),
    namesRead: (self: Value) => symbolsOf(vm, outerNamesOf(asMethod(self)).read),
    namesAssigned: (self: Value) => symbolsOf(vm, outerNamesOf(asMethod(self)).assigned),
    ast: (self: Value) => new TreeBuilder(asMethod(self)).methodNode(),
    privacy: (self: Value) => vm.symbol(privacyOf(vm, asMethod(self))),
    setPrivacy: (self: Value, symbol: Value) => {
      const privacy = asText(symbol);
      if (privacy !== 'public' && privacy !== 'private' && privacy !== 'protected') return FAIL;
      setPrivacy(vm, asMethod(self), privacy);
      return vm.settle(self);
    },
  };
}
