"Inlined activations, virtual blocks and their variables are all there when the stack is looked at or unwound."

Object subclass: Hot [
    | kept |
    outer: n [ | unread | unread := n * 2. ^#(1) inject: 0 into: [:sum :each | self inner: n] ]
    inner: n [ ^n = 10000 ifTrue: [self look] ifFalse: [n] ]
    look [
        | context |
        context := thisContext sender.
        [context selector == #outer: and: [context isBlockContext not]] whileFalse: [context := context sender].
        ^context tempNamed: 'unread'
    ]
    counter: n [ | count block | count := 0. block := [count := count + 1]. block value. n = 10000 ifTrue: [kept := block]. block value. ^count ]
    kept [ ^kept ]
    find: n log: log [ [#(1 2 3) do: [:each | each = 2 ifTrue: [^n]]] ensure: [log at: 1 put: (log at: 1) + 1]. ^0 ]
    escape: n [ ^[:x | x = 10000 ifTrue: [^x]. x] ]
    yielding [ | sum | sum := 0.5. 1 to: 5000 do: [:i | #(1 2) do: [:each | sum := sum + each. Processor yield]]. ^sum ]
]

hot := Hot new.
((1 to: 10000) collect: [:n | hot outer: n]) last printNl. "=> 20000"

((1 to: 10000) collect: [:n | hot counter: n]) asSet asArray printNl. "=> (2 )"
hot kept value printNl. "=> 3"

log := Array with: 0.
((1 to: 10000) inject: 0 into: [:sum :n | sum + (hot find: n log: log)]) printNl. "=> 50005000"
log printNl. "=> (10000 )"

([1 to: 10000 do: [:n | (hot escape: n) value: n]] on: Error do: [:e | e messageText]) printNl. "=> 'return from a dead method context'"

other := [hot yielding] future.
{hot yielding. other value} printNl. "=> (15000.5 15000.5 )"
