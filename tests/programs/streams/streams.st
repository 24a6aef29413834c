"Streams on collections, the Transcript, and generators."
failureOf := [:block | (block on: Error do: [:error | error class name , ': ' , error messageText]) displayNl].
in := ReadStream on: 'one two::three'.
{in peek. in next. in next: 2. in skipSeparators. in upToAll: '::'. in peekFor: $x. in peekFor: $t. in position} printNl.
    "=> ($o $o 'ne' $t 'two' false true 10 )"
{in upTo: $e. in upToEnd. in atEnd. in next. in peek} printNl. "=> ('hr' 'e' true nil nil )"
(in reset; skipTo: $ ; skip: -2; nextAvailable: 3) printNl. "=> 'e t'"
(in reset; skipToAll: 'o::'; upToEnd) printNl. "=> 'three'"
(('a' , String crlf , 'b') readStream in: [:lines | {lines nextLine. lines nextLine. lines nextLine}]) printNl.
    "=> ('a' 'b' nil )"
(ReadStream on: #(1 2 3 4) from: 2 to: 3) contents printNl. "=> (2 3 )"
([#() readStream next] on: EndOfStream do: [:notice | #ended]) printNl. "=> #ended"
('a,b' readStream splitAt: $,) printNl. "=> OrderedCollection ('a' 'b' )"
failureOf value: [in next: 1]. "=> NotEnoughElements: premature end of stream: 1 element(s) missing"
failureOf value: [in position: 99]. "=> IndexOutOfRange: Invalid index 99: index out of range"
failureOf value: [in nextPut: $a]. "=> ShouldNotImplement: should not be implemented in this class"

out := WriteStream on: String new.
(out << 'a' << $b << #c << 1; space; print: 'q'; store: #s; next: 2 put: $.; tab: 0; contents) printNl.
    "=> 'abc1 ''q''#s..'"
(out position: 2; nextPut: $🧵; contents) printNl. "=> 'ab🧵'"
((WriteStream with: #(1)) nextPutAll: (2 to: 3); nextPutAll: #(4) asSet; nextPutAll: #(5) readStream; contents) printNl.
    "=> (1 2 3 4 5 )"
(OrderedCollection streamContents: [:each | 1 to: 3 do: [:i | each nextPut: i]]) printNl.
    "=> OrderedCollection (1 2 3 )"
(ByteArray streamContents: [:each | each nextPutAll: #(1 2)]) printNl. "=> ByteArray (1 2 )"
((ReadWriteStream on: String new) nextPutAll: 'hello'; reset; nextPut: $j; next: 2) printNl. "=> 'el'"
((ReadWriteStream with: 'hello' copy) position: 2; truncate; contents) printNl. "=> 'he'"
failureOf value: [out nextPut: 3]. "=> WrongClass: Invalid argument 3: must be a Character"
failureOf value: [out next]. "=> ShouldNotImplement: should not be implemented in this class"

binary := ByteStream on: ByteArray new.
binary nextPutAll: 'hi'; nextPutShort: -2; nextPutLong: 16rFFFFFFFF; nextPutByte: 200; reset.
{binary next: 2. binary nextShort. binary nextUlong. binary nextSignedByte} printNl. "=> ('hi' -2 4294967295 -56 )"
(TokenStream on: ' a  bc ') contents printNl. "=> ('a' 'bc' )"

log := WriteStream on: String new.
Transcript message: log -> #nextPutAll:; show: 'a'; print: 'b'; space; display: 3; message: nil.
log contents printNl. "=> 'a''b'' 3'"

"A generator runs only as far as it is read."
log := OrderedCollection new.
g := Generator on: [:yielder | [1 to: 3 do: [:i | log add: i. yielder yield: i]] ensure: [log add: #closed]].
{log size. g next. g peek. log copy} printNl. "=> (0 1 2 OrderedCollection (1 2 ) )"
(g close; atEnd) printNl. "=> true"
log printNl. "=> OrderedCollection (1 2 #closed )"
(g reset; contents) printNl. "=> (1 2 3 )"
((((Generator inject: 1 into: [:x | x + 1]) select: [:x | x even]) collect: [:x | x * x]) next: 3) printNl.
    "=> (4 16 36 )"
('ab' readStream , 'c' readStream) upToEnd printNl. "=> 'abc'"
(#(1 2) readStream with: 'abc' readStream) contents printNl. "=> ((1 $a ) (2 $b ) )"

"It may yield from deep inside, and its exceptions reach the reader's handlers."
Integer extend [ countOn: g [ self > 0 ifTrue: [self - 1 countOn: g. g yield: self] ] ]
((Generator on: [:each | 3000 countOn: each]) inject: 0 into: [:x :y | x + y]) printNl. "=> 4501500"
g := Generator on: [:each | each yield: 1; yield: (Warning signal); yield: 1 / 0].
{g next. [g next] on: Warning do: [:w | w resume: 2]. [g next] on: ZeroDivide do: [:e | #failed]. g atEnd} printNl.
    "=> (1 2 #failed true )"
g := Generator on: [:each | [each yield: 1. Error signal] on: Error do: [:e | each yield: 2. e return]. each yield: 3].
{g next. [g next] future value. g next} printNl. "=> (1 2 3 )"
failureOf value: [g yield: 1]. "=> Error: #yield: works only inside the block of its Generator"
failureOf value: [(Generator on: [:each | each next]) next].
    "=> Error: a Generator cannot be read while its block is running"
