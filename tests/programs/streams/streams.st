"Streams on collections, the Transcript, and generators."
failureOf := [:block | (block on: Error do: [:error | error class name , ': ' , error messageText]) displayNl].
in := ReadStream on: 'one two::three'.
{in peek. in next. in next: 2. in skipSeparators. in upToAll: '::'. in peekFor: $x. in peekFor: $t. in position} printNl.
    "=> ???"
{in upTo: $e. in upToEnd. in atEnd. in next. in peek} printNl. "=> ???"
(in reset; skipTo: $ ; skip: -2; nextAvailable: 3) printNl. "=> ???"
(in reset; skipToAll: 'o::'; upToEnd) printNl. "=> ???"
(('a' , String crlf , 'b') readStream in: [:lines | {lines nextLine. lines nextLine. lines nextLine}]) printNl.
    "=> ???"
(ReadStream on: #(1 2 3 4) from: 2 to: 3) contents printNl. "=> ???"
([#() readStream next] on: EndOfStream do: [:notice | #ended]) printNl. "=> ???"
('a,b' readStream splitAt: $,) printNl. "=> ???"
failureOf value: [in next: 1]. "=> ???"
failureOf value: [in position: 99]. "=> ???"
failureOf value: [in nextPut: $a]. "=> ???"

out := WriteStream on: String new.
(out << 'a' << $b << #c << 1; space; print: 'q'; store: #s; next: 2 put: $.; tab: 0; contents) printNl. "=> ???"
(out position: 2; nextPut: $🧵; contents) printNl. "=> ???"
((WriteStream with: #(1)) nextPutAll: (2 to: 3); nextPutAll: #(4) asSet; nextPutAll: #(5) readStream; contents) printNl.
    "=> ???"
(OrderedCollection streamContents: [:each | 1 to: 3 do: [:i | each nextPut: i]]) printNl. "=> ???"
(ByteArray streamContents: [:each | each nextPutAll: #(1 2)]) printNl. "=> ???"
((ReadWriteStream on: String new) nextPutAll: 'hello'; reset; nextPut: $j; next: 2) printNl. "=> ???"
((ReadWriteStream with: 'hello' copy) position: 2; truncate; contents) printNl. "=> ???"
failureOf value: [out nextPut: 3]. "=> ???"
failureOf value: [out next]. "=> ???"

binary := ByteStream on: ByteArray new.
binary nextPutAll: 'hi'; nextPutShort: -2; nextPutLong: 16rFFFFFFFF; nextPutByte: 200; reset.
{binary next: 2. binary nextShort. binary nextUlong. binary nextSignedByte} printNl. "=> ???"
(TokenStream on: ' a  bc ') contents printNl. "=> ???"

log := WriteStream on: String new.
Transcript message: log -> #nextPutAll:; show: 'a'; print: 'b'; space; display: 3; message: nil.
log contents printNl. "=> ???"

"A generator runs only as far as it is read."
log := OrderedCollection new.
g := Generator on: [:yielder | [1 to: 3 do: [:i | log add: i. yielder yield: i]] ensure: [log add: #closed]].
{log size. g next. g peek. log copy} printNl. "=> ???"
(g close; atEnd) printNl. "=> ???"
log printNl. "=> ???"
(g reset; contents) printNl. "=> ???"
((((Generator inject: 1 into: [:x | x + 1]) select: [:x | x even]) collect: [:x | x * x]) next: 3) printNl. "=> ???"
('ab' readStream , 'c' readStream) upToEnd printNl. "=> ???"
(#(1 2) readStream with: 'abc' readStream) contents printNl. "=> ???"

"It may yield from deep inside, and its exceptions reach the reader's handlers."
Integer extend [ countOn: g [ self > 0 ifTrue: [self - 1 countOn: g. g yield: self] ] ]
((Generator on: [:each | 3000 countOn: each]) inject: 0 into: [:x :y | x + y]) printNl. "=> ???"
g := Generator on: [:each | each yield: 1; yield: (Warning signal); yield: 1 / 0].
{g next. [g next] on: Warning do: [:w | w resume: 2]. [g next] on: ZeroDivide do: [:e | #failed]. g atEnd} printNl.
    "=> ???"
g := Generator on: [:each | [each yield: 1. Error signal] on: Error do: [:e | each yield: 2. e return]. each yield: 3].
{g next. [g next] future value. g next} printNl. "=> ???"
failureOf value: [g yield: 1]. "=> ???"
failureOf value: [(Generator on: [:each | each next]) next]. "=> ???"
