"Arrays, ordered, sorted and linked collections, intervals and their relatives."
"no stress optimize: optimizing hundreds of methods that run once takes seconds."
failureOf := [:block | (block on: Error do: [:error | error class name , ': ' , error messageText]) displayNl].
a := #(10 20 30 40).
(a first: 2) printNl. "=> (10 20 )"
(a last: 2) printNl. "=> (30 40 )"
a allButFirst printNl. "=> (20 30 40 )"
(a allButLast: 3) printNl. "=> (10 )"
{a second. a third. a fourth. a after: 10. a before: 40} printNl. "=> (20 30 40 20 30 )"
(a at: 9 ifAbsent: [#none]) printNl. "=> #none"
(a atAll: #(4 1)) printNl. "=> (40 10 )"
(a copyAfter: 20) printNl. "=> (30 40 )"
(a copyUpTo: 99) printNl. "=> (10 20 30 40 )"
(#(1 2 1 3) copyUpToLast: 1) printNl. "=> (1 2 )"
(#(1 2 1 3) copyAfterLast: 1) printNl. "=> (3 )"
(a copyWith: 5) printNl. "=> (10 20 30 40 5 )"
(a copyWithFirst: 5) printNl. "=> (5 10 20 30 40 )"
(a copyWithout: 20) printNl. "=> (10 30 40 )"
(a copyReplacing: 20 withObject: 0) printNl. "=> (10 0 30 40 )"
(#(1 2 3 1 2) copyReplaceAll: #(1 2) with: #(9)) printNl. "=> (9 3 9 )"
(a copyReplaceFrom: 2 to: 3 with: #(7)) printNl. "=> (10 7 40 )"
(a copyReplaceFrom: 2 to: 1 withObject: 7) printNl. "=> (10 7 20 30 40 )"
(a copyFrom: 5 to: 4) printNl. "=> ()"
(a , (1 to: 2) , (Set with: 3)) printNl. "=> (10 20 30 40 1 2 3 )"
a reverse printNl. "=> (40 30 20 10 )"
{a indexOf: 30. a indexOf: 10 startingAt: 2. a indexOfSubCollection: #(20 30). a findLast: [:x | x < 25]} printNl.
    "=> (3 0 2 2 )"
{a identityIndexOf: 20. a identityIndexOfLast: 5 ifAbsent: [-1]. a startsWith: #(10). a endsWith: #(30)} printNl.
    "=> (2 -1 true false )"
(a with: (1 to: 4) collect: [:x :y | x + y]) printNl. "=> (11 22 33 44 )"
(#(1 2) with: #(3 4) with: #(5 6)) printNl. "=> ((1 3 5 ) (2 4 6 ) )"
(a copy replaceFrom: 2 to: 3 with: #(1 2); swap: 1 with: 4; replaceAll: 2 with: 0; yourself) printNl. "=> (40 1 0 10 )"
(a copy in: [:b | b replaceFrom: 2 to: 4 with: b startingAt: 1]) printNl. "=> (10 10 20 30 )"
(a copy atAll: #(1 3) put: 0; yourself) printNl. "=> (0 20 0 40 )"
{a inject: 0 into: [:x :y | x + y]. a fold: [:x :y | x - y]. a count: [:x | x > 10]. a noneSatisfy: [:x | x odd]} printNl.
    "=> (100 -80 3 true )"
(#(1 2) gather: [:x | {x. x}]) printNl. "=> (1 1 2 2 )"
#('ab' 'c') join printNl. "=> 'abc'"
(#(#(1) #(2)) join: #(0)) printNl. "=> (1 0 2 )"
{a = a copy. a hash = a copy hash. a = a asOrderedCollection. #(1 2) hash = #(2 1) hash} printNl.
    "=> (true true false false )"
({{1}} in: [:nested | nested deepCopy first == nested first]) printNl. "=> false"
failureOf value: [a at: 0]. "=> IndexOutOfRange: Invalid index 0: index out of range"
failureOf value: [a at: 1.5]. "=> WrongClass: Invalid argument 1.5: must be a SmallInteger"
failureOf value: [a copyFrom: 2 to: 5]. "=> IndexOutOfRange: Invalid index 5: index out of range"
failureOf value: [a copyFrom: 3 to: 1]. "=> ArgumentOutOfRange: Invalid argument 1: argument must be between 2 and 4"
failureOf value: [a add: 1]. "=> ShouldNotImplement: should not be implemented in this class"
failureOf value: [a with: #(1) do: [:x :y | ]]. "=> InvalidSize: Invalid argument (1 ): invalid size"
failureOf value: [a , 3]. "=> WrongClass: Invalid argument 3: must be a Collection"
failureOf value: [#() first]. "=> IndexOutOfRange: Invalid index 1: index out of range"
failureOf value: [#() fold: [:x :y | x]]. "=> EmptyCollection: Invalid value (): the collection is empty"
failureOf value: [a detect: [:x | false]]. "=> NotFound: Invalid argument nil: object not found"
failureOf value: [Array new: -1].
    "=> ArgumentOutOfRange: Invalid argument -1: argument must be between 0 and 100000000"

"A sort that fails loses nothing, and equal elements keep their order."
b := {3. nil. 1. 2}.
[b sort] on: Error do: [:error | nil].
b printNl. "=> (3 nil 1 2 )"
(#('bb' 'a' 'cc' 'd') sorted: [:x :y | x size <= y size]) printNl. "=> ('a' 'd' 'bb' 'cc' )"
#(3 1 2) asSet sorted printNl. "=> (1 2 3 )"
'hello' sorted printNl. "=> 'ehllo'"

o := OrderedCollection new.
(o add: 2; addFirst: 1; addAll: #(5 6); add: 4 before: 5; add: 3 afterIndex: 2; yourself) printNl.
    "=> OrderedCollection (1 2 3 4 5 6 )"
(o copy addAllFirst: #(-1 0); addAll: #(7 8) after: 6; addAll: #(9) beforeIndex: 1; yourself) printNl.
    "=> OrderedCollection (9 -1 0 1 2 3 4 5 6 7 8 )"
{o removeFirst. o removeLast. o removeAtIndex: 2. o remove: 9 ifAbsent: [#no]. o} printNl.
    "=> (1 6 3 #no OrderedCollection (2 4 5 ) )"
(o addAll: o; yourself) printNl. "=> OrderedCollection (2 4 5 2 4 5 )"
{o removeFirst: 2. o removeLast: 2. o} printNl. "=> ((2 4 ) (4 5 ) OrderedCollection (5 2 ) )"
(o removeAll: o; yourself) printNl. "=> OrderedCollection ()"
((1 to: 6) asOrderedCollection removeAllSuchThat: [:x | x odd]; yourself) printNl. "=> OrderedCollection (2 4 6 )"
queue := OrderedCollection with: 1.
queue do: [:each | each < 4 ifTrue: [queue add: each + 1]].
queue printNl. "=> OrderedCollection (1 2 3 4 )"
failureOf value: [o removeFirst]. "=> EmptyCollection: Invalid value OrderedCollection (): the collection is empty"
failureOf value: [o remove: 1]. "=> NotFound: Invalid argument 1: object not found"
failureOf value: [queue at: 5]. "=> IndexOutOfRange: Invalid index 5: index out of range"
failureOf value: [queue removeFirst: 5]. "=> IndexOutOfRange: Invalid index 5: index out of range"
failureOf value: [(OrderedCollection new: 5) at: 1 put: 0]. "=> IndexOutOfRange: Invalid index 1: index out of range"

s := #(5 1 4) asSortedCollection: [:x :y | x >= y].
(s add: 3; addAll: #(9 0); yourself) printNl. "=> SortedCollection (9 5 4 3 1 0 )"
((s select: [:x | x odd]) add: 4; yourself) printNl. "=> SortedCollection (9 5 4 3 1 )"
((s copyFrom: 1 to: 2) add: 7; yourself) printNl. "=> SortedCollection (9 7 5 )"
(s collect: [:x | x \\ 2]) printNl. "=> OrderedCollection (1 1 0 1 1 0 )"
s reverse printNl. "=> OrderedCollection (0 1 3 4 5 9 )"
(s , #(2)) printNl. "=> SortedCollection (9 5 4 3 2 1 0 )"
(s sortBlock: [:x :y | x < y]; yourself) printNl. "=> SortedCollection (0 1 3 4 5 9 )"
{s median. s indexOf: 4. s removeFirst} printNl. "=> (3 4 0 )"
failureOf value: [s addFirst: 1]. "=> ShouldNotImplement: should not be implemented in this class"
failureOf value: [s at: 1 put: 2]. "=> ShouldNotImplement: should not be implemented in this class"

(1 to: 10 by: 3) printNl. "=> Interval(1 4 ... 10)"
(10 to: 1 by: -4) asArray printNl. "=> (10 6 2 )"
(1 to: 0) isEmpty printNl. "=> true"
(0 to: 1 by: 0.25) asArray printNl. "=> (0.0 0.25 0.5 0.75 1.0 )"
(0 to: 1 by: 1/3) last printNl. "=> 1"
(1 to: 9 by: 2) reverse printNl. "=> Interval(9 7 ... 1)"
((1 to: 9) copyFrom: 2 to: 3) printNl. "=> Interval(2 3)"
{(1 to: 1000000000000 by: 2) includes: 999999999999. (1 to: 9 by: 2) includes: 4} printNl. "=> (true false )"
((1 to: 5) select: [:x | x odd]) printNl. "=> (1 3 5 )"
(Interval withAll: #(2 4 6)) printNl. "=> Interval(2 4 6)"
failureOf value: [Interval from: 1 to: 2 by: 0]. "=> InvalidArgument: Invalid argument 0: the step must not be zero"
failureOf value: [(1 to: 3) at: 4]. "=> IndexOutOfRange: Invalid index 4: index out of range"

Link subclass: Named [ | name | name: aString [ name := aString ] printOn: aStream [ aStream << name ] ]
list := LinkedList new.
middle := Named new name: 'b'.
(list add: middle; addFirst: (Named new name: 'a'); addLast: 3; yourself) printNl. "=> LinkedList (a b 3 )"
(list select: [:x | x ~= 3]) printNl. "=> LinkedList (a b )"
(list copy removeLast; yourself) printNl. "=> LinkedList (a b )"
{list size. list at: 2. list indexOf: 3. list firstLink size} printNl. "=> (3 b 3 3 )"
(list remove: middle; add: 2 before: 3; yourself) printNl. "=> LinkedList (a 2 3 )"
list reverse printNl. "=> LinkedList (3 2 a )"
failureOf value: [LinkedList new removeFirst].
    "=> EmptyCollection: Invalid value LinkedList (): the collection is empty"

runs := RunArray withAll: #(1 1 2 2 2).
runs at: 3 put: 1; addFirst: 0; removeLast.
(Array streamContents: [:out | runs objectsAndRunLengthsDo: [:x :n | out nextPut: x -> n]]) printNl.
    "=> (0->1 1->3 2->1 )"
((RunArray new: 1000000000 withAll: $a) at: 5 put: $b; at: 999999999) printNl. "=> $a"
view := MappedCollection collection: #(7 8 9) copy map: #(3 1).
(view at: 1 put: 0; domain) printNl. "=> (7 8 0 )"
(view collect: [:x | x + 1]) printNl. "=> MappedCollection (1 8 )"
(view select: [:x | x > 0]) printNl. "=> (7 )"

bytes := ByteArray new: 8.
(bytes shortAt: 1 put: -2; unsignedIntAt: 3 put: 258; yourself) printNl. "=> ByteArray (254 255 2 1 0 0 0 0 )"
{bytes unsignedShortAt: 1. bytes shortAt: 1. bytes charAt: 8} printNl. "=> (65534 -2 $<0> )"
(bytes doubleAt: 1 put: 1.5; doubleAt: 1) printNl. "=> 1.5"
(bytes floatAt: 2 put: 3; floatAt: 2) printNl. "=> 3.0"
(bytes longAt: 1 put: -1; unsignedLongAt: 1) printNl. "=> 18446744073709551615"
((WordArray with: 16rFFFFFFFF) , #(1)) printNl. "=> WordArray (4294967295 1 )"
(FloatArray with: 1 with: 2.5) printNl. "=> FloatArray (1.0 2.5 )"
failureOf value: [bytes at: 1 put: 256].
    "=> ArgumentOutOfRange: Invalid argument 256: argument must be between 0 and 255"
failureOf value: [bytes shortAt: 1 put: 40000].
    "=> ArgumentOutOfRange: Invalid argument 40000: argument must be between -32768 and 32767"
failureOf value: [bytes doubleAt: 2]. "=> IndexOutOfRange: Invalid index 9: index out of range"

"What storeString writes evaluates to an equal object."
({#(1 $a 'b''c' #d #'e f' #(nil true -2.5) #[1]). {1/2. Character tab}. 1 to: 9 by: 2. #(1 2) asSet. #(1 1) asBag. Dictionary from: {#a -> #(1)}. #(2 1) asSortedCollection. OrderedCollection new. 1 -> 2. WordArray with: 1. Array2D identity: 2. Stack withAll: #(1 2). 'a+' asRegex} reject: [:each | (Behavior evaluate: each storeString) = each]) printNl.
    "=> ()"
