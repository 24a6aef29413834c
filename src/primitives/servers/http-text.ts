// The primitives for headers, addresses and forms.

import { bufferOf } from '../../io/encodings.js';
import { parseUrl } from '../../network/http-call.js';
import {
  checkHeader,
  decodeBody,
  fieldsOf,
  isHeaderNamed,
  MAX_FIELDS,
  type Part,
  partsOf,
  percentDecoded,
  withoutHeader,
} from '../../network/http-text.js';
import { lazyRequire } from '../../runtime/lazy-require.js';
import type { Machine } from '../../runtime/machine.js';
import type { Primitives } from '../../runtime/primitive.js';
import type { Value } from '../../runtime/values.js';
import { bytes, count, items, newData, newInstance, newStrings, text, texts } from './operands.js';

export function httpTextPrimitives(vm: Machine): Primitives {
  function valueOfPart({ fileName, contentType, content }: Part): Value {
    if (fileName === null) return vm.newString(decodeBody(content, contentType));
    const upload = newInstance(vm, 'HttpUpload');
    upload._fileName = vm.newString(fileName);
    upload._contentType = vm.newString(contentType);
    upload._bytes = vm.newBytes(new Uint8Array(content));
    return upload;
  }

  return {
    headerAt(_self: Value, name: Value, headers: Value) {
      const wanted = text(name).toLowerCase();
      const list = items(headers);
      const values = list.filter((_, index) => index % 2 === 1 && isHeaderNamed(text(list[index - 1]), wanted));
      return values.length === 0 ? null : vm.newString(values.map(text).join(', '));
    },

    withHeader(_self: Value, headers: Value, name: Value, value: Value) {
      checkHeader(text(name), text(value));
      return vm.newArray([...items(headers), vm.newString(text(name)), vm.newString(text(value))]);
    },

    withoutHeader: (_self: Value, headers: Value, name: Value) =>
      newStrings(vm, withoutHeader(texts(headers), text(name).toLowerCase())),

    decodeBody: (_self: Value, body: Value, contentType: Value) =>
      vm.newString(decodeBody(bufferOf(bytes(body)), text(contentType))),

    fields(_self: Value, query: Value) {
      const fields = fieldsOf(text(query));
      if (fields !== null) return newStrings(vm, fields);
      const refusal = [413, vm.newString(`more than ${MAX_FIELDS} fields`)];
      return vm.tailSend(vm.classes.named('HttpError').object, 'status:text:', refusal);
    },

    multipart(_self: Value, body: Value, contentType: Value) {
      const parts = partsOf(bufferOf(bytes(body)), text(contentType));
      return parts && vm.newArray(parts.flatMap((part) => [vm.newString(part.name), valueOfPart(part)]));
    },

    statusName(_self: Value, status: Value) {
      const { STATUS_CODES }: typeof import('node:http') = lazyRequire('node:http');
      return vm.newString(STATUS_CODES[count(status)] ?? 'Unknown');
    },

    encode: (_self: Value, part: Value) => vm.newString(encodeURIComponent(text(part).toWellFormed())),
    decode: (_self: Value, part: Value) => newData(vm, percentDecoded(text(part))),
    resolve: (_self: Value, url: Value, base: Value) => vm.newString(parseUrl(text(url), text(base)).href),
    origin: (_self: Value, url: Value) => vm.newString(parseUrl(text(url)).origin),

    escapeLocation: (_self: Value, url: Value) =>
      vm.newString(
        text(url)
          .toWellFormed()
          .replace(/[^\x21-\x7e]+/g, encodeURIComponent),
      ),

    escapeHtml: (self: Value) => vm.newString(text(self).replace(/[&<>"']/g, (unsafe) => `&#${unsafe.charCodeAt(0)};`)),
  };
}
