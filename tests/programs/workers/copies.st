"Graphs cross whole, as read-only copies, and results come back as ordinary objects."
"options: --workers 2"

Object subclass: Link [
    | next label |
    next [ ^next ]
    next: aLink [ next := aLink ]
    label [ ^label ifNil: [label := 'lazy'] ]
    length [ | count link | count := 0. link := self. [link isNil] whileFalse: [count := count + 1. link := link next]. ^count ]
]

| refusal ring chain set table list text result |
refusal := [:block | [block offload value. 'changed'] on: SharingError do: [:e | 'refused']].

[{nil. true. -7. 1 bitShift: 100. 1.0. -0.0. 0.1. 2/3. 1.5s2. $é. 'a😀b'. #at:put:. #[1 255]. Link. Link class}] offload value printNl.
"=> (nil true -7 1267650600228229401496703205376 1.0 -0.0 0.1 2/3 1.50s2 $é 'a😀b' #at:put: ByteArray (1 255 ) Link Link class )"

ring := Link new.
ring next: (Link new next: ring).
[ring next next == ring] offload value printNl. "=> true"
result := [ring] offload value.
{result next next == result. result == ring} printNl. "=> (true false )"

chain := nil.
20000 timesRepeat: [chain := Link new next: chain].
[chain] offload value length printNl. "=> 20000"

set := IdentitySet with: ring with: #name with: Link with: $a with: 3.5.
table := Dictionary new at: 'one' put: 1; at: ring put: 2; at: #(1 $b) put: 3; yourself.
[({ring. #name. Link. $a. 3.5} collect: [:each | set includes: each]) , ({'one'. ring. #(1 $b)} collect: [:each | table at: each])]
    offload value printNl. "=> (true true true true true 1 2 3 )"
result := [| key | key := Link new. {key. IdentitySet with: key}] offload value.
(result last includes: result first) printNl. "=> true"

list := #(3 1 2) asOrderedCollection.
text := 'abc' copy.
({[list add: 4]. [list at: 1 put: 0]. [list removeFirst]. [list sort]. [text at: 1 put: $x].
  [text replaceFrom: 1 to: 1 with: 'x' startingAt: 1]. [table at: 'one' put: 0]. [set remove: ring]. [ring next: nil].
  [ring label]. [ring instVarAt: 1 put: nil]} collect: refusal) asSet printNl. "=> Set ('refused' )"
([[list add: 4] offload value] on: SharingError do: [:e | e messageText includesSubstring: 'asShared']) printNl. "=> true"
({[list add: 4]. [table at: 'one' put: 0]. [#(1) do: [:each | text at: each put: $x]]} collect: [:block |
    [block offload value] on: SharingError do: [:e | e messageText substrings at: 8]]) printNl.
"=> ('OrderedCollection' 'Dictionary' 'String' )"
[list copy add: 4; yourself] offload value printNl. "=> OrderedCollection (3 1 2 4 )"
[{text copy at: 1 put: $x; yourself. list asSortedCollection first. list class. text = 'abc'}] offload value printNl.
"=> ('xbc' 1 OrderedCollection true )"
([list] offload value add: 9; yourself) printNl. "=> OrderedCollection (3 1 2 9 )"
list printNl. "=> OrderedCollection (3 1 2 )"

"A block that comes back brings its variables with it."
result := [| count | count := 0. [count := count + 1]] offload value.
result value.
result value printNl. "=> 2"

"The parallel messages keep order and species."
((1 to: 40) parallelCollect: [:each | each * each]) last printNl. "=> 1600"
(list parallelCollect: [:each | each + 1]) printNl. "=> OrderedCollection (4 2 3 )"
('abc' parallelCollect: [:each | each asUppercase]) printNl. "=> 'ABC'"
((table parallelCollect: [:each | each * 10]) at: ring) printNl. "=> 20"
(({ring. ring next} parallelSelect: [:each | true]) first == ring) printNl. "=> true"
(#() parallelCollect: [:each | each]) printNl. "=> ()"
result := SharedQueue new.
(1 to: 20) parallelDo: [:each | result nextPut: Processor isolateId sign * each].
((1 to: 20) collect: [:each | result next]) sum printNl. "=> 210"
([(1 to: 30) parallelCollect: [:each | 1 / (each \\ 7)]] on: ZeroDivide do: [:e | e class]) printNl. "=> ZeroDivide"

"no stress: its work is in the serializer"
