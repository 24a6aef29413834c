"A loop that keeps waiting at one place runs with its frame left on the stack. Nothing may see that frame's old state."

Object subclass: Relay [
    | in out context |
    initialize [ in := SharedQueue new. out := SharedQueue new ]
    ask: anObject [ in nextPut: anObject. ^out next ]
    turn [ ^context tempNamed: 'turn' ]
    countTurns [
        | turn looks |
        context := thisContext.
        turn := 0.
        [looks := in next. turn := turn + 1. out nextPut: (looks ifTrue: [self turn] ifFalse: [turn])] repeat
    ]
    double [ [out nextPut: in next * 2] repeat ]
    halveUntilNil [ | number | [(number := in next) isNil] whileFalse: [out nextPut: number / 2]. ^#ended ]
]
| relay server log |

relay := Relay new.
server := [relay countTurns] fork.
((1 to: 5000) allSatisfy: [:each | (each = 1 or: [relay turn = (each - 1)]) and: [(relay ask: each \\ 50 = 0) = each]]) printNl. "=> true"
server terminate.

"Wrong guesses, errors and termination find the callers where they were."
log := OrderedCollection new.
relay := Relay new.
server := [[[relay double] on: MessageNotUnderstood do: [:error | error resume: #odd]] ensure: [log add: #cleaned]] fork.
((1 to: 5000) inject: 0 into: [:sum :each | sum + (relay ask: each)]) printNl. "=> 25005000"
{relay ask: 0.25. relay ask: nil. relay ask: SmallInteger maxVal. relay ask: 4} printNl.
"=> (0.5 #odd 18014398509481982 8 )"
server terminate.
log printNl. "=> OrderedCollection (#cleaned )"

"The method returns to its sender once, and a changed method is noticed."
relay := Relay new.
server := [{relay halveUntilNil}] future.
((1 to: 5000) inject: 0 into: [:sum :each | sum + (relay ask: each * 2)]) printNl. "=> 12502500"
Relay extend [ stop [ in nextPut: nil ] ]
SmallInteger extend [ / aNumber [ ^#changed ] ]
(relay ask: 2) printNl. "=> #changed"
relay stop.
server value printNl. "=> (#ended )"
