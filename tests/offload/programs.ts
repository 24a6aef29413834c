// Generates programs whose output does not depend on how their processes interleave. Each process repeats a few random
// steps on what is its own, on input that nobody changes, and under a lock on totals to which order does not matter.

import fc from 'fast-check';

const PRELUDE = `
Object subclass: Tally [
    | sum items level |
    Calls := 0.
    Tally class [ | made | ]
    Tally class >> new [ ^super new setUp ]
    Tally class >> noteCall [ Calls := Calls + 1. made := (made ifNil: [0]) + 2 ]
    Tally class >> figures [ ^{Calls. made} ]
    drift: n [ level := level * 0.5 + n. ^level truncated ]
    setUp [ level := 0.5. sum := 0. items := OrderedCollection new ]
    sum [ ^sum ]
    items [ ^items ]
    add: n [ sum := sum + n \\\\ 1000003. items addLast: n. items size > 20 ifTrue: [items removeFirst]. ^sum ]
    firstOver: limit [ items do: [:each | each > limit ifTrue: [^each]]. ^0 ]
    depth: n [ ^n = 0 ifTrue: [sum] ifFalse: [(self depth: n - 1) + 1] ]
    label [ ^'label' ]
]
Error subclass: Odd [ isResumable [ ^true ] ]
| mustMove input lock totals results done |
"Spinning for a while changes no result, and makes sure that even a short program moves."
mustMove := (Smalltalk getenv: 'WAIT_FOR_WORKER') notNil.
input := (1 to: 500) collect: [:each | each * each -> each printString].
lock := Mutex new.
totals := Tally new.
done := Semaphore new.
`;

const small = fc.integer({ min: 2, max: 40 });
const step = (template) => small.map(template);

const steps = fc.oneof(
  step((n) => `x := x * ${n} + i \\\\ 1000003`),
  step((n) => `x := (x * 1.5 + ${n}) sqrt truncated + (x * (1 bitShift: 70) \\\\ 997) + (x / ${n}) numerator`),
  step((n) => `x := (own add: x + ${n}) + (own drift: x)`),
  step((n) => `x := x + (own firstOver: ${n * 1000}) + (own depth: ${n})`),
  step((n) => `table at: x \\\\ ${n} put: x printString. x := x + (table inject: 0 into: [:a :b | a + b size])`),
  step((n) => `x := x + (input at: x + ${n} \\\\ 500 + 1) value size`),
  step((n) => `seen add: (input at: x \\\\ ${n} + 1). x := x + seen size`),
  step((n) => `x := x + ([x odd ifTrue: [Odd new signal] ifFalse: [1]] on: Odd do: [:e | e resume: ${n}])`),
  step((n) => `x := [[x // (i \\\\ ${n})] ensure: [own add: 1]] on: ZeroDivide do: [:e | e return: x + 1]`),
  step((n) => `x := x + (counter value: ${n}) + (label == own label ifTrue: [1] ifFalse: [2])`),
  step((n) => `bytes at: x \\\\ 8 + 1 put: ${n}. x := x + (bytes at: i \\\\ 8 + 1)`),
  step((n) => `OWN := OWN + ${n}. x := x + OWN`),
  step((n) => `i \\\\ (rounds // 3 + ${n}) = 0 ifTrue: [lock critical: [totals add: ${n}. Tally noteCall]]`),
);

const process = fc.record({
  steps: fc.array(steps, { minLength: 3, maxLength: 6 }),
  priority: fc.constantFrom(20, 30, 40, 50),
});

function fork({ steps, priority }, index, rounds) {
  const variable = `progress${index}`;
  return `${variable} := 0.
[| rounds x own table seen count counter label bytes |
    rounds := ${rounds}. x := ${index}. count := 0.
    own := Tally new. table := Dictionary new. seen := IdentitySet new. label := own label. bytes := ByteArray new: 8.
    counter := [:n | count := count + n].
    1 to: rounds do: [:i |
        i = 50 ifTrue: [[mustMove and: [Processor isolateId = 0]] whileTrue].
        ${steps.map((text) => text.replaceAll('OWN', variable)).join('.\n        ')}.
        x := x \\\\ 1000003].
    results at: ${index + 1} put: {x. own sum. count. ${variable}. seen allSatisfy: [:each | input identityIncludes: each]}.
    done signal] forkAt: ${priority}.
`;
}

/** The same seed gives the same program, whatever the number of rounds. */
export function raceFreeProgram(seed: number, processCount: number, rounds: number): string {
  const processes = fc.sample(process, { seed, numRuns: processCount });
  return `${PRELUDE}
results := Array new: ${processCount}.
${processes.map((each, index) => fork(each, index, rounds)).join('')}
${processCount} timesRepeat: [done wait].
results do: [:each | each printNl].
{totals sum. Tally figures} printNl.
`;
}
