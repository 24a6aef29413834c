import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { primitiveGroups } from '../../src/primitives/index.js';
import { capturesOf } from '../../src/runtime/frame.js';
import { Machine } from '../../src/runtime/machine.js';
import { Method } from '../../src/runtime/method.js';
import { SmalltalkError } from '../../src/runtime/primitive.js';
import { textOf } from '../../src/runtime/strings.js';
import { integerOf } from '../../src/runtime/values.js';
import { ByteReader, ByteWriter, DamagedData } from '../../src/serializer/bytes.js';
import { Catalogue } from '../../src/serializer/catalogue.js';
import { Describer } from '../../src/serializer/describer.js';
import { GraphReader } from '../../src/serializer/graph-reader.js';
import { GraphWriter } from '../../src/serializer/graph-writer.js';
import { Installer } from '../../src/serializer/installer.js';
import { parseMethod } from '../../src/syntax/parser.js';

/** Two machines. The second learns of classes and methods only from the first one's definitions. */
function pair() {
  const [here, there] = [new Machine(primitiveGroups), new Machine(primitiveGroups)];
  const catalogue = new Catalogue(there);
  const installer = new Installer(catalogue, () => expect.unreachable());
  const describer = new Describer(new Catalogue(here), {
    origin: 'test',
    emit: (definition) => installer.install(JSON.parse(JSON.stringify(definition))),
    describeVariable: () => undefined,
  });
  const write = (value, more = {}) => {
    const out = new ByteWriter();
    const policy = { nameClass: (info) => describer.classKey(info), nameCode: (code) => describer.codeKey(code) };
    new GraphWriter(out, { ...policy, describe: () => undefined, ...more }).graph(value);
    return Buffer.from(out.bytes);
  };
  const read = (bytes) => {
    const policy = { classNamed: (key) => catalogue.classFor(key), codeNamed: (key) => catalogue.codeFor(key) };
    const resolve = ([, text]) => there.newString(String(text));
    return new GraphReader(there, new ByteReader(bytes), { ...policy, resolve }).graph();
  };
  const define = (name, layout, variables, superclass = here.classes.named('Object')) =>
    here.classes.define({ name, superclass, layout, variables });
  return { here, there, write, read, define };
}

const { here, write, read, define } = pair();
const node = define('Node', 'fixed', ['left', 'right']);
const classes = {
  node,
  hiding: define('Hiding', 'fixed', ['left'], node),
  row: define('Row', 'pointer', ['title']),
  words: define('Words', 'word', []),
  doubles: define('Doubles', 'double', ['unit']),
};
const source = {
  name: 'test',
  text: 'a: a b: b c: c d: d  [1e400. -0.0. 16rFFFFFFFFFFFFFFFFF]. [a]. [:x | a + b + c + d]',
};
const maker = new Method(node, 'a:b:c:d:', { source, node: parseMethod(source) });

const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ maxLength: 80 }), fc.constant('\ud800 lone'));
const leaf = fc.oneof(
  fc.constantFrom(null, true, false, here.classes.named('Array').object, node.object, node.meta.object),
  fc.maxSafeInteger(),
  fc.nat(300),
  fc.bigInt().map(integerOf),
  fc.double().map((double) => here.float(double)),
  fc.nat(0x10ffff).map((code) => here.character(code)),
  text.map((name) => here.symbol(name)),
);
const withData = (info) => (data) => Object.assign(info.shape.create(), { data });
/** Each makes an object whose variables and elements are yet to be filled. */
const blank = fc.oneof(
  fc.constantFrom(classes.node, classes.hiding, here.shapes.cell.info).map((info) => () => info.shape.create()),
  fc.tuple(fc.constantFrom(classes.row, here.shapes.array.info), fc.nat(5)).map(
    ([info, size]) =>
      () =>
        info.shape.create(size),
  ),
  text.map((contents) => () => here.newString(contents)),
  fc.uint8Array().map((data) => () => here.newBytes(data)),
  fc.uint32Array().map((data) => () => withData(classes.words)(data)),
  fc.float64Array().map((data) => () => withData(classes.doubles)(data)),
  fc.integer({ min: 1, max: 3 }).map((index) => () => ({ code: maker.unit.codeAt(index) })),
);
/** A slot holds a leaf, or any of the graph's objects: so there are cycles and shared parts. */
const slot = fc.oneof(
  leaf.map((value) => () => value),
  fc.nat().map((index) => (objects) => objects[index % objects.length]),
);
const graph = fc
  .array(fc.record({ make: blank, slots: fc.array(slot, { minLength: 6, maxLength: 6 }), hash: fc.nat(2) }), {
    minLength: 1,
    maxLength: 25,
  })
  .map((plans) => {
    const objects = plans
      .map(({ make }) => make())
      .map((made) => (made.shape ? made : here.newBlock(made.code, null, [])));
    plans.forEach(({ slots, hash }, index) => {
      const object = objects[index];
      const values = slots.map((fill) => fill(objects));
      if (hash === 0) here.identityHash(object);
      if (object.code)
        Object.assign(object, here.newBlock(object.code, values.pop(), values.slice(0, object.code.captures.length)));
      for (const { property } of object.shape.info.fields) object[property] = values.pop();
      if (object.items) object.items = values.slice(0, object.items.length);
    });
    return here.newArray(objects);
  });

/** A graph as plain data that does not depend on its machine. Objects are numbered in the order of discovery. */
function outline(root) {
  const numbers = new Map();
  const mention = (value) => {
    if (typeof value !== 'object' || value === null) return value;
    if (value.shape.layout === 'float') return { float: value.float };
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return { object: numbers.get(value) };
  };
  const lines = [mention(root)];
  for (const object of numbers.keys()) {
    const { info, layout } = object.shape;
    const parts = object.code
      ? [object.self, ...capturesOf(object)]
      : info.fields.map(({ property }) => object[property]);
    lines.push({
      kind: [info.name, layout, object.info?.name, object.codePoint, object.code?.index, object.hash],
      parts: [...parts, ...(object.items ?? [])].map(mention),
      contents: layout === 'character' ? textOf(object) : object.data,
    });
  }
  return lines;
}

describe('a graph that is written and read on another machine', () => {
  test('has the same classes, contents, sharing, cycles and hashes', () => {
    const property = fc.property(graph, (root) => {
      expect(outline(read(write(root)))).toEqual(outline(root));
    });
    fc.assert(property, { seed: 11, numRuns: 100 });
  });

  test('has blocks whose literals mean the same', () => {
    const { code } = read(write(here.newBlock(maker.unit.codeAt(1), null, [])));
    expect(code.body.statements.map(({ literal }) => literal)).toEqual(
      maker.unit.codeAt(1).body.statements.map(({ literal }) => literal),
    );
  });

  test('may be deeper than any stack', () => {
    let chain = null;
    for (let count = 0; count < 100_000; count++) chain = Object.assign(node.shape.create(), { _left: chain });
    let length = 0;
    for (let link = read(write(chain)); link !== null; link = link._left) length++;
    expect(length).toBe(100_000);
  });

  test('finds its variables by name in a class that has changed', () => {
    const { write, read, define } = pair();
    const bytes = write(
      Object.assign(define('Item', 'fixed', ['a', 'b', 'c']).shape.create(), { _a: 1, _b: 2, _c: 3 }),
    );
    const { info } = read(bytes).shape;
    info.vm.classes.change(info, { variables: ['c', 'new', 'a'] });
    const item = read(bytes);
    expect(info.fields.map(({ property }) => item[property])).toEqual([3, null, 1]);
    info.vm.classes.change(info, { layout: 'byte' });
    expect(() => read(bytes)).toThrow('the instances of Item are no longer of the kind that was written');
  });

  test('holds what the policy puts in place of an object', () => {
    const [described, replaced] = [node.shape.create(), node.shape.create()];
    const policy = {
      describe: (object) => (object === described ? ['text', 'described'] : undefined),
      substitute: (object) => (object === replaced ? 7 : object),
    };
    const { items } = read(write(here.newArray([described, replaced, described]), policy));
    expect([textOf(items[0]), items[1], items[2] === items[0]]).toEqual(['described', 7, true]);
  });
});

test("an object with state of the host's is refused by name", () => {
  const semaphore = here.classes.named('Semaphore').shape.create();
  expect(() => write(here.newArray([semaphore]))).toThrow('a Semaphore cannot be serialized');
});

test('damaged bytes give a graph or a plain error', () => {
  let refusals = 0;
  const property = fc.property(graph, fc.nat(), fc.nat(255), fc.boolean(), (root, place, byte, truncates) => {
    const bytes = write(root);
    bytes[place % bytes.length] = byte;
    try {
      outline(read(truncates ? bytes.subarray(0, place % bytes.length) : bytes));
    } catch (error) {
      if (!(error instanceof DamagedData || error instanceof SmalltalkError)) throw error;
      refusals++;
    }
  });
  fc.assert(property, { seed: 12, numRuns: 300 });
  expect(refusals).toBeGreaterThan(100);
});
