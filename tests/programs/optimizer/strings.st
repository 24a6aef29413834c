"String operations that hot code does in place agree with their primitives at the edges."

Object subclass: Hot [
    put: source at: start count: count into: target [ ^target replaceFrom: start to: start + count - 1 with: source startingAt: 1 ]
    is: a equalTo: b [ ^a = b ]
    text: aCharacter [ ^aCharacter asString ]
]
hot := Hot new.
5000 timesRepeat: [hot put: 'ab' at: 2 count: 2 into: '....' copy; is: 'a' equalTo: 'b'; text: $a].

(hot put: 'a🧵' at: 3 count: 2 into: '....' copy) printNl. "=> '..a🧵'"
same := 'abcd' copy.
(hot put: same at: 2 count: 3 into: same) printNl. "=> 'aabc'"
(hot put: 'ab' at: 5 count: 0 into: '....' copy) printNl. "=> '....'"
(#((4 2) (0 1) (1 3)) collect: [:each |
    [hot put: 'ab' at: each first count: each last into: '....' copy] on: Error do: [:e | #refused]]) printNl. "=> (#refused #refused #refused )"

{hot is: same equalTo: 'aabc'. hot is: 'a' equalTo: #a. hot is: 'a' equalTo: nil} printNl. "=> (true false false )"
(hot text: $🧵) size printNl. "=> 1"
('a,b;;🧵' substrings: ',;') printNl. "=> OrderedCollection ('a' 'b' '🧵' )"
(',a,,b' substrings: $,) printNl. "=> OrderedCollection ('a' 'b' )"
