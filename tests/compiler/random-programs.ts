// Writes random programs that always end. They mix kinds of number, change captured variables, return through blocks
// and cleanups, handle errors, and send inlined selectors to odd receivers. Their arguments change kind part-way
// through the run, so that optimized code meets what it did not expect.

const PRELUDE = `
Object subclass: Odd [
    | kept |
    ifTrue: yes ifFalse: no [ kept := yes. ^no value ]
    to: limit do: aBlock [ aBlock value: 2. kept := [aBlock value: limit] ]
    later [ ^kept isNil ifTrue: [0] ifFalse: [kept value] ]
]
Object subclass: Subject [
    | field trace |
    initialize [ field := 1. trace := 0 ]
    field [ ^field ]
    trace [ ^trace ]
    note: n [ trace := trace * 31 + n \\\\ 1000003 ]
    small: n [ ^n abs < 1000000000 ifTrue: [n] ifFalse: [3] ]
    whole: n [ ^n isInteger ifTrue: [n] ifFalse: [5] ]
    twice: aBlock [ ^aBlock value + aBlock value ]
    apply: aBlock to: n [ ^aBlock value: n ]
    try: selector with: a with: b [
        ^[self perform: selector with: a with: b] on: Error do: [:e | e class name]
    ]
]
Subject subclass: Other [ field [ ^2.5 ] ]
`;

const LITERALS = ['0', '1', '2', '-3', '7', '255', '0.5', '1.5', '2.0', '-0.25', '2147483647', '9007199254740991'];

export function randomProgram(below: (limit: number) => number, methods: number): string {
  let names = 0;
  let index = 0;
  const pick = (choices) => choices[below(choices.length)];
  const one = (...choices) => pick(choices)();
  const reading = (scope, name) => ({ ...scope, readable: [...scope.readable, name] });

  function test(scope, depth) {
    const compare = () =>
      `(${number(scope, depth - 1)} ${pick(['<', '>', '<=', '>=', '=', '~='])} ${number(scope, depth - 1)})`;
    if (depth <= 0) return compare();
    return one(
      compare,
      compare,
      () => `(${test(scope, depth - 1)} ${pick(['and:', 'or:'])} [${test(scope, depth - 1)}])`,
      () => `(${test(scope, depth - 1)} ${pick(['&', '|', '=='])} ${test(scope, depth - 1)})`,
      () => `${test(scope, depth - 1)} not`,
      () => `${number(scope, depth - 1)} ${pick(['isInteger', 'isFloat', 'notNil'])}`,
    );
  }

  function number(scope, depth) {
    if (depth <= 0)
      return one(
        () => pick(LITERALS),
        () => pick(scope.readable),
        () => pick(scope.readable),
      );
    const n = () => number(scope, depth - 1);
    const block = () => `[${body(scope, depth - 1)}]`;
    const withArgument = () => {
      const name = `e${names++}`;
      return `[:${name} | ${body(reading(scope, name), depth - 1)}]`;
    };
    return one(
      () => number(scope, 0),
      () => `(${n()} ${pick(['+', '-', 'max:'])} ${n()})`,
      () => `(${n()} + ${n()})`,
      () => `((self small: ${n()}) * ${pick(LITERALS)})`,
      () => `(${n()} / ${pick(['2', '0.5', '-4.0'])})`,
      () =>
        `((self whole: ${n()}) ${pick(['//', '\\\\', 'rem:', 'quo:', 'bitAnd:', 'bitOr:', 'bitXor:'])} (self whole: ${n()}))`,
      () =>
        `((self whole: (self small: ${n()})) bitShift: ${pick(['1', '-1', '30', '-40', '((self whole: a) rem: 40)'])})`,
      () => `(self small: ${n()}) ${pick(['negated', 'abs sqrt', 'asFloat', 'truncated', 'floor'])}`,
      () => `(${pick(scope.writable)} := ${n()})`,
      () => `(${test(scope, depth - 1)} ifTrue: ${block()} ifFalse: ${block()})`,
      () => `((${test(scope, depth - 1)} ifTrue: ${block()}) ifNil: ${block()} ifNotNil: ${withArgument()})`,
      () => `${block()} value`,
      () => `(self twice: ${block()})`,
      () => `(self apply: ${withArgument()} to: ${n()})`,
      () => `(kept value: ${n()})`,
      () => `({${n()}. ${n()}} at: ${pick(['1', '2', '(self whole: a) \\\\ 2 + 1'])})`,
      () => `((#(1 2.5 3) collect: ${withArgument()}) inject: 0 into: [:sum :each | sum + each])`,
      () => `(#(4 5) detect: [:each | each > ${n()}] ifNone: ${block()})`,
      () => `(${block()} ${pick(['ensure:', 'ifCurtailed:'])} [self note: ${names++}. ${n()}])`,
      () => `(${block()} on: ZeroDivide, Warning do: [:e | e ${pick(['return:', 'resume:'])} ${n()}])`,
      () => `([(Warning signal: 'w') + ${n()}] on: Warning do: [:e | e resume: ${n()}])`,
      () =>
        `((a = 9 ifTrue: [odd] ifFalse: [${test(scope, 0)}]) ifTrue: [${pick(scope.writable)} := ${n()}] ifFalse: ${block()})`,
      () => (index % 4 === 0 ? 'self field' : `(self small: (self m${index - (index % 4)}: ${n()} with: 1))`),
    );
  }

  function statement(scope, depth) {
    const counter = `i${names++}`;
    const inner = () => body(reading(scope, counter), depth - 1);
    const assign = () => `${pick(scope.writable)} := ${number(scope, depth)}`;
    if (depth <= 0) return assign();
    return one(
      assign,
      assign,
      () => `self note: (self whole: (self small: ${number(scope, depth)}))`,
      () => `${test(scope, depth - 1)} ifTrue: [${body(scope, depth - 1)}]`,
      () => `${test(scope, depth - 1)} ifTrue: [^${number(scope, depth - 1)}]`,
      () =>
        `${pick(['1 to: 3', '3 to: 1 by: -1', '0.5 to: 2', '(b = 9 ifTrue: [odd] ifFalse: [1]) to: 2'])} do: [:${counter} | ${inner()}]`,
      () => `#(1 2 0.5) do: [:${counter} | ${inner()}]`,
      () => `2 timesRepeat: [${body(scope, depth - 1)}]`,
      () => `[| ${counter} | ${counter} := 0. [(${counter} := ${counter} + 1) < 3] whileTrue: [${inner()}]] value`,
      () => `kept := [:${counter} | ${counter} + (${pick(scope.writable)} := ${number(scope, 0)})]`,
      () => `x := x + y. y := x - y`,
    );
  }

  function body(scope, depth) {
    const temporary = `t${names++}`;
    const inner = { readable: [...scope.readable, temporary], writable: [...scope.writable, temporary] };
    if (below(3) === 0)
      return `| ${temporary} | ${temporary} := ${number(scope, 0)}. ${statement(inner, depth)}. ${number(inner, depth)}`;
    return below(2) === 0 ? number(scope, depth) : `${statement(scope, depth)}. ${number(scope, depth)}`;
  }

  let text = PRELUDE;
  for (; index < methods; index++) {
    const scope = { readable: ['a', 'b', 'x', 'y', 'field'], writable: ['x', 'y', 'field'] };
    const depth = index % 4 === 0 ? 1 : 3;
    const statements = [statement(scope, depth), statement(scope, depth), statement(scope, depth - 1)];
    text += `Subject extend [ m${index}: a with: b [
    | x y kept odd |
    x := ${pick(LITERALS)}. y := b. kept := [:n | n]. odd := Odd new. field := 1.
    ${statements.join('.\n    ')}.
    ^${number(scope, 1)} + odd later + x + y
] ]
Transcript showCr: '${index}'.
{Subject. Other} do: [:kind | | subject |
    subject := kind new.
    #((1 2) (3 4) (0 -1) (2 7) (1 1) (1.5 2) (2.0 0.5) (4 1.0) (9007199254740990 3) (1 9) (9 2) (9 9) (5 6)) do: [:args |
        2 timesRepeat: [Transcript print: (subject try: #m${index}:with: with: args first with: args last); space]].
    subject trace printNl].
`;
  }
  return text;
}
