// The source text that SourceWriter puts together.

import { ClassVariableSources } from '../../loader/definitions.js';
import { methodOf } from '../../reflection/methods.js';
import { Namespaces, tableOf } from '../../reflection/namespaces.js';
import { infoOf } from '../../runtime/class-info.js';
import type { Machine } from '../../runtime/machine.js';
import type { Method } from '../../runtime/method.js';
import { FAIL, type Primitives, SmalltalkError } from '../../runtime/primitive.js';
import { textOf } from '../../runtime/strings.js';
import { isString, type Value } from '../../runtime/values.js';
import { MethodParser } from '../../syntax/method-parser.js';
import { Scanner } from '../../syntax/scanner.js';

/** The method as written, with brackets if it had none, and with its category inside if that was given elsewhere. */
function bracketSource(method: Method): string {
  const { source, node } = method;
  const { text } = source;
  if (source.dialect !== undefined) throw new SmalltalkError(`${method.name} is not in Skein's syntax`);
  const parser = new MethodParser(new Scanner(source), node.start);
  parser.pattern();
  const pattern = text.slice(node.start, parser.previousEnd);
  const hasBrackets = parser.token.start !== node.statements[0]?.start && parser.accept('[');
  const [start, end] = [parser.previousEnd, hasBrackets ? node.end - 1 : node.end];

  const category = method.category ?? method.pragmaText('category:');
  const pragma = category === null ? '' : `<category: '${category.replaceAll("'", "''")}'>`;
  const written = node.pragmas.find((each) => each.selector === 'category:' && each.end > each.start);
  const body = written
    ? text.slice(start, written.start) + pragma + text.slice(written.end, end)
    : (pragma && ` ${pragma}`) + text.slice(start, end);
  return hasBrackets ? `${pattern} [${body}]` : `${pattern} [${body}\n    ]`;
}

export function filingPrimitives(vm: Machine): Primitives {
  const namespaces = vm.service(Namespaces);

  return {
    bracketSource(_self: Value, object: Value) {
      const method = methodOf(object);
      return method === undefined ? FAIL : vm.newString(bracketSource(method));
    },
    declaration(_self: Value, name: Value, owner: Value) {
      const binding = isString(name) ? infoOf(owner)?.classVariables.own(textOf(name)) : undefined;
      if (!isString(name) || binding === undefined) return FAIL;
      return vm.newString(vm.service(ClassVariableSources).get(binding) ?? `${textOf(name)} := nil`);
    },
    path(_self: Value, object: Value) {
      const [info, table] = [infoOf(object), tableOf(object)];
      if (info !== undefined) return vm.newString(namespaces.pathOfClass(info));
      return table?.parent ? vm.newString(namespaces.path(table.parent, namespaces.nameOf(table) ?? '')) : FAIL;
    },
  };
}
