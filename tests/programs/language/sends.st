"Precedence, cascades, #perform: and #doesNotUnderstand:."
Object subclass: Recorder [
    | log |
    initialize [ log := OrderedCollection new ]
    log [ ^log asArray ]
    doesNotUnderstand: message [ log add: message selector; addAll: message arguments. ^log size ]
]
nil subclass: Proxy [
    | target |
    setTarget: anObject [ target := anObject ]
    doesNotUnderstand: message [ ^message sendTo: target ]
]
Object subclass: Wide [
    a: a b: b c: c d: d e: e f: f g: g h: h [ ^{a. b. c. d. e. f. g. h} ]
    nothing [ ]
]

| recorder proxy a b |
(2 + 3 * 4) printNl. "=> 20"
(2 + 3 negated max: 1 - 4 abs) printNl. "=> -1"
(3 + 4; * 10) printNl. "=> 30"
(OrderedCollection new add: 1; add: 2; yourself) size printNl. "=> 2"
(3 negated abs; negated) printNl. "=> 3"
a := b := 5.
{a. b} printNl. "=> (5 5 )"
Wide new nothing printNl. "=> a Wide"

recorder := Recorder new.
(recorder foo; % 1; bar: 2 baz: 3) printNl. "=> 6"
recorder perform: #qux: with: 4.
recorder log printNl. "=> (#foo #% 1 #bar:baz: 2 3 #qux: 4 )"

proxy := Proxy new.
proxy setTarget: #(3 4).
{proxy size. proxy at: 2. proxy printString. proxy == proxy} printNl. "=> (2 4 '(3 4 )' true )"

(3 perform: #between:and: with: 1 with: 5) printNl. "=> true"
(3 perform: #perform:with: with: #+ with: 4) printNl. "=> 7"
(3 perform: (Message selector: #+ argument: 4)) printNl. "=> 7"
(Wide new perform: #a:b:c:d:e:f:g:h: withArguments: #(1 2 3 4 5 6 7 8)) printNl. "=> (1 2 3 4 5 6 7 8 )"
([3 perform: #+] on: Error do: [:e | e messageText]) displayNl. "=> wrong number of arguments"
([3 perform: 4] on: Error do: [:e | e messageText]) displayNl. "=> Invalid argument 4: must be a Symbol"
([nil foo: 1] on: MessageNotUnderstood do: [:e | {e receiver. e message selector. e message arguments}]) printNl. "=> (nil #foo: (1 ) )"
([nil foo + 1] on: MessageNotUnderstood do: [:e | e resume: 5]) printNl. "=> 6"

(DirectedMessage receiver: 3 selector: #+ argument: 4) send printNl. "=> 7"
((MessageSend receiver: 3 selector: #max:) value: 9) printNl. "=> 9"
