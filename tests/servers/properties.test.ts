import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findEncoding } from '../../src/io/encodings.js';
import { NOT_YET, Port } from '../../src/io/port.js';
import { parseJson } from '../../src/json/parser.js';
import { outputOf } from '../support/skein.js';

const SEED = { seed: 6, numRuns: 300 };

/** A port whose input arrives in the given packets. */
class Packets extends Port {
  constructor(private readonly packets: Buffer[]) {
    super('packets', 'IOError');
  }

  fill() {
    const packet = this.packets.shift();
    if (packet) this.input.append(Buffer.from(packet));
    else this.hasEnded = true;
    return true;
  }

  write = () => false;
  flush() {}
  close() {}

  read(attempt) {
    for (;;) {
      const answer = attempt();
      if (answer !== NOT_YET) return answer;
      this.fill();
    }
  }
}

function cut(bytes, places) {
  const ends = [...new Set(places.map((place) => place % (bytes.length + 1)))].sort((a, b) => a - b);
  return [...ends, bytes.length].map((end, index) => bytes.subarray(ends[index - 1] ?? 0, end));
}

function readAll(packets, encoding, steps) {
  const port = new Packets(packets);
  port.encoding = encoding;
  port.takesBareCr = steps.length % 2 === 0;
  const reads = {
    character: () => port.readCodePoint(true),
    three: () => port.readText(3, 3),
    line: () => port.readLine(),
    upTo: () => port.readTextUpTo('é-'),
    byte: () => port.readByte(true),
  };
  return [...steps.map((step) => port.read(reads[step])), port.read(() => port.readText(Infinity, Infinity))];
}

const text = fc.string({ unit: fc.constantFrom('a', 'é', '-', '€', '😀', '\n', '\r', 'ਊ'), maxLength: 30 });
const places = fc.array(fc.nat(), { maxLength: 30 });
const encodings = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be').map(findEncoding);

test('text is the same however it is cut into packets', () => {
  const steps = fc.array(fc.constantFrom('character', 'three'));
  const property = fc.property(text, encodings, places, steps, (sent, encoding, cuts, reads) => {
    const pieces = readAll(cut(encoding.encode(sent), cuts), encoding, reads);
    expect(pieces.map((piece) => (typeof piece === 'number' ? String.fromCodePoint(piece) : piece)).join('')).toBe(
      sent,
    );
  });
  fc.assert(property, SEED);
});

test('so are lines, and bytes that are no text', () => {
  const junk = fc.uint8Array({ maxLength: 4 });
  const steps = fc.array(fc.constantFrom('character', 'three', 'line', 'upTo', 'byte'));
  const property = fc.property(
    text,
    junk,
    text,
    encodings,
    places,
    steps,
    (before, noise, after, encoding, cuts, reads) => {
      const bytes = Buffer.concat([encoding.encode(before), noise, encoding.encode(after)]);
      expect(readAll(cut(bytes, cuts), encoding, reads)).toEqual(readAll([bytes], encoding, reads));
    },
  );
  fc.assert(property, SEED);
});

test('the JSON parser accepts what JSON.parse accepts, and nothing else', () => {
  const builder = { string: (each) => each, float: (each) => each, array: (each) => each, object: (each) => each };
  const accepts = (parse) => {
    try {
      parse();
      return true;
    } catch (error) {
      if (!(error instanceof SyntaxError) && error.className !== 'JsonError') throw error;
      return false;
    }
  };
  const edits = fc.constantFrom('', ...'{}[]",:\\0-.e t\nu');
  const property = fc.property(fc.json(), fc.nat(), fc.nat(1), edits, (json, place, removed, added) => {
    const index = place % json.length;
    const edited = json.slice(0, index) + added + json.slice(index + removed);
    // JSON.parse answers Infinity where we refuse.
    fc.pre(!/\de\+?\d{3}/.test(edited));
    expect(accepts(() => parseJson(edited, builder))).toBe(accepts(() => JSON.parse(edited)));
  });
  fc.assert(property, { ...SEED, numRuns: 2000 });
});

test('JSON comes back from Smalltalk as it went in', async () => {
  const documents = fc.sample(fc.json({ stringUnit: 'binary' }), SEED);
  const lines = await outputOf('stdin linesDo: [:line | (Json parse: line) asJson displayNl]', {
    input: documents.join('\n'),
  });
  expect(lines.map((line) => JSON.parse(line))).toEqual(documents.map((document) => JSON.parse(document)));
});
