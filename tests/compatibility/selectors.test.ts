// Every selector of GNU Smalltalk's class reference is understood, or is left out for a stated reason.

import { expect, test } from 'vitest';
import { readText } from '../support/files.js';
import { outputOf } from '../support/skein.js';

function linesIn(name: string): string[] {
  return readText(`tests/compatibility/${name}`)
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'));
}

/** `Date class >> today`, for each selector on the line. */
function methodsOn(line: string): string[] {
  const [, owner, selectors] = line.match(/^(\w+(?: class)?) >> (.*)$/) ?? [];
  return selectors.split(' ').map((selector) => `${owner} >> ${selector}`);
}

const className = (method: string) => method.split(' ')[0];

test('each selector of the class reference is understood or left out for a reason', async () => {
  const listed = linesIn('reference-selectors.txt').flatMap(methodsOn);
  const omissions = linesIn('left-out.txt');
  expect(omissions[0], 'a reason').toMatch(/^\[.+\]$/);
  const leftOut = new Set(
    omissions
      .filter((line) => !line.startsWith('['))
      .flatMap((line) =>
        line.includes(' >> ') ? methodsOn(line) : listed.filter((each) => line.split(' ').includes(className(each))),
      ),
  );

  const missing = new Set(
    await outputOf(`#(${listed.map((method) => `'${method}'`).join(' ')}) do: [:method | | words class |
      words := method subStrings: ' '.
      class := Smalltalk at: words first asSymbol ifAbsent: [nil].
      (class notNil and: [(words size = 4 ifTrue: [class class] ifFalse: [class]) canUnderstand: words last asSymbol])
        ifFalse: [method displayNl]]`),
  );
  const unexplained = [...missing].filter((method) => !leftOut.has(method));
  const stale = [...leftOut].filter((method) => !missing.has(method));
  expect({ unexplained, stale }).toEqual({ unexplained: [], stale: [] });
});
