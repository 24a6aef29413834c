"Sets, dictionaries and bags."
failureOf := [:block | (block on: Error do: [:error | error class name , ': ' , error messageText]) displayNl].
s := Set withAll: #(3 1 3 2 1.0).
s printNl. "=> Set (3 1 2 )"
{s includes: 2. s includes: 9. s like: 1.0. s occurrencesOf: 3} printNl. "=> (true false 1 1 )"
(s + #(7)) printNl. "=> Set (3 1 2 7 )"
(s - #(1 9)) printNl. "=> Set (3 2 )"
(s & #(2 3 4)) printNl. "=> Set (3 2 )"
{s < (s copyWith: 0). s >= s. s = #(1 2 3) asSet. s hash = #(1 2 3) asSet hash} printNl. "=> (true true true true )"
(s collect: [:x | x odd]) printNl. "=> Set (true false )"
((Set with: nil) includes: nil) printNl. "=> true"
(IdentitySet with: 'a' copy with: 'a' copy with: #a with: #a) size printNl. "=> 3"
failureOf value: [s remove: 9]. "=> NotFound: Invalid argument 9: object not found"
failureOf value: [s at: 1]. "=> ShouldNotImplement: should not be implemented in this class"

d := Dictionary new.
d at: #b put: 1; at: 'b' put: 2; at: nil put: 3; add: 4 -> 5.
d printNl. "=> Dictionary (
	#b->1
	'b'->2
	nil->3
	4->5
)"
{d keys. d values. d keyAtValue: 2. d includes: 5. d includesKey: 5. d includesAssociation: 4 -> 5} printNl.
    "=> (Set (#b 'b' nil 4 ) (1 2 3 5 ) 'b' true false true )"
{d at: 0 ifAbsent: [#no]. d at: 0 ifPresent: [:x | x]. d at: 0 ifAbsentPut: [6]. d at: 0 ifAbsentPut: [7]} printNl.
    "=> (#no nil 6 6 )"
(d select: [:x | x > 4]) associations printNl. "=> (4->5 0->6 )"
(d collect: [:x | x * 2]) values printNl. "=> (2 4 6 10 12 )"
(d atAll: #(4)) associations printNl. "=> (4->5 )"
{d removeKey: 0. d removeKey: 0 ifAbsent: [#gone]. d size} printNl. "=> (6 #gone 4 )"
{d = d copy. d hash = d copy hash. d = (d copy at: 4 put: 0; yourself). d at: 4} printNl. "=> (true true false 5 )"
failureOf value: [d at: #missing]. "=> NotFound: Invalid argument #missing: key not found"
failureOf value: [d removeKey: 1]. "=> NotFound: Invalid argument 1: key not found"
failureOf value: [d remove: 1]. "=> ShouldNotImplement: should not be implemented in this class"

"Associations are live, and entries may be removed while enumerating."
d associationsDo: [:each | each value: each value * 10].
d keysAndValuesDo: [:key :value | value < 25 ifTrue: [d removeKey: key]].
d associations printNl. "=> (nil->30 4->50 )"

"A key that has changed is found again after rehash."
key := 'abc' copy.
d := Dictionary from: {key -> 1}.
key at: 1 put: $x.
(d rehash; at: 'xbc') printNl. "=> 1"

"Hashes may be negative, huge or all alike."
Object subclass: Keyed [
    | id hash |
    id: anId hash: aHash [ id := anId. hash := aHash ]
    id [ ^id ]
    = other [ ^id = other id ]
    hash [ ^hash ]
]
sums := {[:i | 0]. [:i | i negated]. [:i | i bitShift: 70]. [:i | i * 65536]} collect: [:hashing |
    | set |
    set := (1 to: 60) collect: [:i | Keyed new id: i hash: (hashing value: i)] as: Set.
    2 to: 60 by: 2 do: [:i | set remove: (Keyed new id: i hash: (hashing value: i))].
    set sum: [:each | each id]].
sums printNl. "=> (900 900 900 900 )"

bag := 'abracadabra' asBag.
bag printNl. "=> Bag($a:5 $b:2 $r:2 $c:1 $d:1 )"
bag sortedByCount first printNl. "=> 5->$a"
(bag remove: $c; add: $a withOccurrences: -4; add: $z withOccurrences: 2; yourself) printNl.
    "=> Bag($a:1 $b:2 $r:2 $d:1 $z:2 )"
{bag size. bag asSet size. bag = bag copy. bag = Bag new} printNl. "=> (8 5 true false )"

"A subclass gets initialize, and keeps its class through select: and copy."
Set subclass: Tagged [ | tag | initialize [ tag := #fresh ] tag [ ^tag ] ]
(((Tagged withAll: #(1 2)) select: [:x | x odd]) in: [:result | {result. result tag}]) printNl.
    "=> (Tagged (1 ) #fresh )"
