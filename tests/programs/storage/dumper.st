"no stress optimize: it would compile much of the kernel for work that the primitives do"
Object subclass: Node [
    | name next |
    name [ ^name ]
    next [ ^next ]
    name: aString next: aNode [ name := aString. next := aNode ]
    greeter [ | count | count := 0. ^{[:word | count := count + 1. word , ' ' , name]. [count]} ]
    escaper [ ^[^1] ]
]
Object subclass: Connection [
    | host handle |
    host [ ^host ]
    handle [ ^handle ]
    open: aString [ host := aString. handle := Processor activeProcess ]
    = other [ ^host = other host ]
    hash [ ^host hash ]
]
Connection subclass: LocalConnection [ open: aString [ host := aString ] ]
DumperProxy subclass: ConnectionProxy [
    | settings |
    ConnectionProxy class >> on: aConnection [ ^self new settings: (Dictionary new at: String put: aConnection host; yourself) ]
    settings: aDictionary [ settings := aDictionary ]
    object [ ^Connection new open: (settings at: String) , '!' ]
]
Object subclass: Cache [
    | data sum |
    sum [ ^sum ]
    data: anArray [ data := anArray. self postLoad ]
    preStore [ sum := nil ]
    postLoad [ sum := data inject: 0 into: [:a :b | a + b] ]
]
Object subclass: Chain [
    | next |
    next [ ^next ]
    next: aLink [ next := aLink ]
    binaryRepresentationObject [ ^ChainRecord new next: next ]
]
Object subclass: ChainRecord [
    | next |
    next: aLink [ next := aLink ]
    reconstructOriginalObject [ ^Chain new next: next ]
]
| bytesOf load copy refusal values a b loaded factor stream dumper bytes |
bytesOf := [:object | ByteArray streamContents: [:out | ObjectDumper dump: object to: out]].
load := [:data | ObjectDumper loadFrom: data readStream].
copy := [:object | load value: (bytesOf value: object)].
refusal := [:block | (block on: StorageError do: [:error | error messageText]) displayNl].

"Values"
values := {nil. true. -7. 30 factorial. 1.0. 1/3. 1.25s2. $é. 'a😀'. #sym. #[1 2]. 3 @ 4. 1 to: 9. Date today. Bag with: 1 with: 1}.
((copy value: values) = values) printNl. "=> true"
((copy value: {Node. Node class. Transcript. Smalltalk. stdout}) = {Node. Node class. Transcript. Smalltalk. stdout}) printNl. "=> true"

"Cycles, shared parts and identity"
a := Node new.
b := Node new name: 'b' next: a.
a name: 'a' next: b.
loaded := copy value: {a. b. IdentitySet with: a with: Node}.
{loaded first next == loaded second. loaded second next == loaded first. loaded first == a} printNl. "=> (true true false )"
{loaded third includes: loaded first. loaded third includes: Node} printNl. "=> (true true )"

"Blocks keep their receiver, and share their variables"
loaded := copy value: a greeter.
{loaded first value: 'hello'. loaded last value} printNl. "=> ('hello a' 1 )"
factor := 2.
loaded := copy value: {[:x | x * factor]. [factor := 10]. #(1 3 2) asSortedCollection: [:x :y | x > y]. #(2 1) asSortedCollection}.
loaded second value.
{loaded first value: 3. factor. (loaded third add: 5; first). (loaded last add: 0; first)} printNl. "=> (30 2 5 0 )"
([(copy value: a escaper) value] on: BadReturn do: [:error | #gone]) printNl. "=> #gone"

"Proxies"
a := Connection new open: 'db'.
refusal value: [copy value: a]. "=> cannot dump a Process: it belongs to this run of the program; leave it out with a proxy"
ObjectDumper registerProxyClass: ConnectionProxy for: Connection; disableProxyFor: LocalConnection.
loaded := copy value: {a. Set with: a. [a]. LocalConnection new open: 'here'}.
{loaded first host. loaded second includes: loaded first. loaded third value == loaded first. loaded last host} printNl.
"=> ('db!' true true 'here' )"
({Connection. LocalConnection. Node} collect: [:each | ObjectDumper hasProxyFor: each]) printNl. "=> (true false false )"
loaded := copy value: ((1 to: 3000) inject: nil into: [:next :each | Chain new next: next]).
a := 0.
[loaded isNil] whileFalse: [a := a + 1. loaded := loaded next].
a printNl. "=> 3000"

"Hooks"
a := Cache new data: #(1 2 3).
{(copy value: a) sum. a sum} printNl. "=> (6 6 )"

"Objects that live partly in the host, or in the shared heap"
loaded := copy value: {Semaphore new: 2. (SharedQueue bounded: 3) nextPut: 7; yourself. Future value: 8. Node >> #name. #(9) copy asActor. WeakArray with: #weak}.
{loaded first excessSignals. loaded second next. loaded third value. loaded fourth selector. (loaded at: 5) first value. loaded last first} printNl.
"=> (2 7 8 #name 9 #weak )"
loaded := copy value: {b. WeakKeyDictionary new at: b put: 1; yourself. WeakValueDictionary new at: 2 put: b; yourself}.
{loaded second at: loaded first. (loaded third at: 2) == loaded first} printNl. "=> (1 true )"
loaded := copy value: (Dictionary new at: 'k' put: {1. 'two' copy. #[3] copy}; yourself) asShared.
{loaded at: 'k'. loaded isShared} printNl. "=> ((1 'two' ByteArray (3 ) ) false )"

"Several objects on one stream, of characters or in a file"
stream := ReadWriteStream on: String new.
(ObjectDumper on: stream) nextPut: 200; nextPut: 'é'.
dumper := ObjectDumper on: stream reset.
{dumper next. dumper next. dumper atEnd} printNl. "=> (200 'é' true )"
stream := FileStream openTemporaryFile: Directory temporary / 'skein-dump-'.
(ObjectDumper on: stream) dump: values; dump: 2.
((ObjectDumper on: stream reset) contents = {values. 2}) printNl. "=> true"
stream close file remove.

"A class may change, but it must exist"
bytes := bytesOf value: b.
Object subclass: #Node instanceVariableNames: 'extra name' classVariableNames: '' package: 'Test'.
(load value: bytes) name printNl. "=> 'b'"
Smalltalk removeKey: #Node.
refusal value: [load value: bytes]. "=> the stored data needs the class Node, which this program does not have"

"Damage"
bytes := bytesOf value: 'text'.
refusal value: [load value: bytes allButLast]. "=> the stored data is damaged: it ends too early"
refusal value: [load value: (bytes copy at: bytes size put: 9; yourself)]. "=> the stored data is damaged: its checksum does not match"
refusal value: [load value: 'plain text' asByteArray]. "=> the stored data was not written by ObjectDumper"
refusal value: [load value: #[]]. "=> there is no further object to load"
((1 to: bytes size) allSatisfy: [:index |
    [load value: (bytes copy at: index put: ((bytes at: index) bitXor: 4); yourself). false] on: StorageError do: [:error | true]]) printNl. "=> true"
