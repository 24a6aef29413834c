"Copying, identity, read-only objects and dependents."
Object subclass: Node [
    | value next |
    value [ ^value ]
    value: anObject [ value := anObject ]
    next [ ^next ]
    next: aNode [ next := aNode ]
]
Node subclass: Careful [ postCopy [ value := value copy ] ]
Object subclass: Twin [ | left right | left [ ^left ] ]
Object subclass: Watcher [
    | heard |
    heard [ ^heard ]
    update: aspect [ heard := aspect ]
    ping: anObject [ heard := anObject ]
]
Watcher subclass: Thorough [ update: aspect with: argument from: model [ heard := {aspect. argument. model} ] ]

| node copy a b holder set watcher thorough |
node := Node new value: 'text'.
node next: node.
{node copy value == node value. node deepCopy value == node value. node deepCopy value} printNl. "=> (true false 'text' )"
copy := Careful new value: 'text'.
(copy copy value == copy value) printNl. "=> false"
copy := node veryDeepCopy.
{copy next == copy. copy == node. copy value == node value} printNl. "=> (true false false )"
(#(3 2.0 $a #b nil true) allSatisfy: [:each | each copy == each]) printNl. "=> true"
{Node copy == Node. node = node copy. node hash = node identityHash} printNl. "=> (true false true )"
node next: nil.
node inspect.
"=> An instance of Node"
"=>   value: 'text'"
"=>   next: nil"

a := 'one' copy.
b := OrderedCollection with: 2.
holder := {a. b}.
set := IdentitySet with: a.
a become: b.
{a. b. holder first == a. set includes: a} printNl. "=> (OrderedCollection (2 ) 'one' true true )"
([3 become: 4] on: Error do: [:e | e class]) printNl. "=> SystemExceptions.InvalidArgument"

a := Node new.
b := Node new value: #kept.
holder := {a. [a]. Node new next: a}.
a becomeForward: b.
{a == b. holder first == b. holder second value == b. holder last next value} printNl. "=> (true true true #kept )"
(b allOwners includes: holder) printNl. "=> true"

a := Node new value: 1.
a changeClassTo: Twin.
{a. a left. Twin allInstances size. Twin someInstance == a} printNl. "=> (a Twin 1 1 true )"
([a changeClassTo: Array] on: Error do: [:e | #refused]) printNl. "=> #refused"

a := Node new value: 1.
b := #(1 2) copy.
a makeReadOnly: true.
b makeReadOnly: true.
({[a value: 2]. [a instVarAt: 1 put: 2]. [b at: 1 put: 0]} collect: [:each | each on: ReadOnlyObject do: [:e | #refused]]) printNl. "=> (#refused #refused #refused )"
{a isReadOnly. a value. (a copy value: 3) value. a copy isReadOnly} printNl. "=> (true 1 3 false )"
a makeReadOnly: false.
(a value: 4) value printNl. "=> 4"

watcher := Watcher new.
thorough := Thorough new.
node addDependent: watcher; addDependent: watcher; addDependent: thorough.
node changed: #value with: 1.
{node dependents size. watcher heard. thorough heard} printNl. "=> (2 #value (#value 1 a Node ) )"
node changed.
watcher heard printNl. "=> a Node"
node removeDependent: thorough; broadcast: #ping: with: 5.
{watcher heard. thorough heard size. node copy dependents size} printNl. "=> (5 3 0 )"
node release.
node dependents size printNl. "=> 0"

(3 caseOf: {[2] -> [#two]. [3] -> [#three]} otherwise: [#other]) printNl. "=> #three"
{nil ? 1. 2 ? 1. 3 perform: #zork ifNotUnderstood: [#no]. true ==> [false]. true xor: true} printNl. "=> (1 2 #no false false )"
'text' printNL. "=> text"

"Only what the program made is found, shared or not."
Object subclass: Counted [ | part | ]
Smalltalk at: #Kept put: {Counted new. Counted new asShared}.
Counted allInstances size printNl. "=> 2"
