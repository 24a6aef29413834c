"Cleanups run once each, innermost first, after the handler has decided."
| log show tries |
log := OrderedCollection new.
show := [log asArray printNl. log := OrderedCollection new].

([1] ensure: [log add: #ensure. 2]) printNl. "=> 1"
([1] ifCurtailed: [log add: #wrong]) printNl. "=> 1"
show value. "=> (#ensure )"

[[[Error signal] ensure: [log add: #inner]] ifCurtailed: [log add: #outer]] on: Error do: [:e | log add: #handler].
show value. "=> (#handler #inner #outer )"

[[Warning signal. log add: #resumed] ensure: [log add: #ensure]] on: Warning do: [:e | e resume].
show value. "=> (#resumed #ensure )"

tries := 0.
[[(tries := tries + 1) < 3 ifTrue: [Error signal]] ensure: [log add: tries]] on: Error do: [:e | e retry].
show value. "=> (1 2 3 )"

"Cleanups inside the handler run when it leaves."
[[Warning signal. log add: #resumed] ensure: [log add: #body]]
    on: Warning do: [:e | [e resume] ensure: [log add: #handler]].
show value. "=> (#handler #resumed #body )"

"An error in a cleanup is handled like any other, and the remaining cleanups still run."
([[[Error signal: 'first'] ensure: [log add: #inner. Error signal: 'second']] ensure: [log add: #outer]]
    on: Error do: [:e | log add: e messageText. e messageText]) printNl. "=> 'second'"
show value. "=> ('first' #inner 'second' #outer )"

[[1] ensure: [log add: #once. Error signal]] on: Error do: [:e | log add: #handler].
show value. "=> (#once #handler )"

([[Error signal] ensure: [log add: ([1 / 0] on: ZeroDivide do: [:e | #local])]] on: Error do: [:e | #outer]) printNl. "=> #outer"
show value. "=> (#local )"

"Thousands of nested cleanups and handlers."
Integer extend [
    nest: aBlock [
        self = 0 ifTrue: [^Error signal].
        ^[[self - 1 nest: aBlock] ensure: aBlock] on: ZeroDivide do: [:e | #wrong]
    ]
]
tries := 0.
([3000 nest: [tries := tries + 1]] on: Error do: [:e | #caught]) printNl. "=> #caught"
tries printNl. "=> 3000"
