"options: --workers 2"
Object subclass: Account [
    | balance history |
    balance [ ^balance ]
    deposit: amount [ balance := (balance ifNil: [0]) + amount ]
    depositSharing: amount [ self asShared. self deposit: amount. ^balance ]
]
Array subclass: Doubler [
    | label |
    label [ ^label ]
    label: aString [ label := aString ]
    at: index put: number [ ^super at: index put: number * 2 ]
]
| account values list text bytes floats table node counter cells sorted later |

"Sharing happens in place, even under a running method, and keeps the hash."
account := Account new.
table := IdentitySet with: account.
(account depositSharing: 5) printNl. "=> 5"
{account isShared. table includes: account. account class. account copy isShared. 3 asShared isShared} printNl.
"=> (true true Account false false )"
[account deposit: 2] offload value.
account balance printNl. "=> 7"

"Every kind of value comes back as it went in."
values := {nil. true. false. -7. SmallInteger maxVal. (2 raisedTo: 70) negated. 2.5. 3.0. -0.0. 1e300. Float infinity.
    1/3. 1.25s2. $a. Character value: 128512. #at:put:. 'text'. Account. Account class. 3@4}.
text := values printString.
values asShared.
(values printString = text & ([values printString] offload value = text)) printNl. "=> true"
([(values at: 16) == #at:put: & ((values at: 18) == Account)] offload value) printNl. "=> true"

"Text, bytes and floats are written in place."
text := 'hello' copy asShared.
bytes := (ByteArray new: 3) asShared.
floats := (FloatArray new: 2) asShared.
text hash.
[text at: 1 put: $J; at: 5 put: (Character value: 128512). bytes at: 3 put: 255. floats at: 1 put: 2; at: 2 put: 0.5] offload value.
{text copyFrom: 1 to: 4. text size. text last value. text = text copy. text hash = text copy hash. bytes asArray. floats asArray} printNl.
"=> ('Jell' 5 128512 true true (0 0 255 ) (2.0 0.5 ) )"
([bytes at: 1 put: 256] on: Error do: [:e | e class]) printNl. "=> SystemExceptions.ArgumentOutOfRange"
([values at: 21] on: Error do: [:e | e class]) printNl. "=> SystemExceptions.IndexOutOfRange"

"A subclass keeps its own methods."
list := ((Doubler new: 2) label: 'x') asShared.
[list at: 2 put: 4] offload value.
{list label. list size. list at: 2} printNl. "=> ('x' 2 8 )"

"Collections grow on another thread, and identity holds."
table := Dictionary new asShared.
[1 to: 100 do: [:i | table at: i printString put: (OrderedCollection with: account)]] offload value.
{table size. (table at: '77') first == account. (table at: '77') == [table at: '77'] offload value} printNl.
"=> (100 true true )"

"Cycles and depth."
node := list := Array new: 1.
20000 timesRepeat: [list := {list}].
node at: 1 put: list.
list asShared.
[| each count | each := list first. count := 1. [each == list] whileFalse: [each := each first. count := count + 1]. count]
    offload value printNl. "=> 20001"

"A stored block works everywhere, with one set of variables."
sorted := (SortedCollection sortBlock: [:a :b | a > b]) asShared.
[sorted add: 1; add: 3; add: 2] offload value.
sorted asArray printNl. "=> (3 2 1 )"
counter := [| count | count := 0. [count := count + 1]] value.
cells := {counter} asShared.
[cells first value; value] offload value.
{counter value. cells first == counter} printNl. "=> (3 true )"

"What a worker was lent stays read-only when it is stored."
later := {{1}}.
[cells at: 1 put: later] offload value.
([cells first first at: 1 put: 2] on: SharingError do: [:e | 'refused']) displayNl. "=> refused"

"What cannot cross is refused, and nothing is shared."
list := {Array new: 1. thisContext}.
([list asShared] on: SharingError do: [:e | list isShared | list first isShared]) printNl. "=> false"

"A class may gain variables after its instances were shared."
Account extend [ | owner | owner [ ^owner ] owner: name [ owner := name ] ].
account owner printNl. "=> nil"
[account owner: #ann] offload value.
{account owner. account balance} printNl. "=> (#ann 7 )"

"Compare-and-swap and add lose nothing."
cells := {0. 0.0. #idle} asShared.
table at: #hits put: 0.
((Future all: ((1 to: 3) collect: [:each | [
    300 timesRepeat: [
        cells at: 1 atomicAdd: 1; at: 2 atomicAdd: 0.5.
        floats at: 1 atomicAdd: 1.
        table at: #hits atomicAdd: 2.
        account instVarNamed: #balance atomicAdd: 1].
    cells at: 3 compareAndSwap: #idle with: #taken] offload])) value count: [:won | won]) printNl. "=> 1"
{cells. floats first. table at: #hits. account balance} printNl. "=> ((900 450.0 #taken ) 902.0 1800 907 )"
{bytes at: 3 compareAndSwap: 1 with: 2. bytes at: 3 atomicAdd: -5. text at: 1 compareAndSwap: $J with: $Y. text first} printNl.
"=> (false 250 true $Y )"
list := {1.0}.
{list at: 1 compareAndSwap: 1.0 with: 2. list at: 1 atomicAdd: 3. list isShared} printNl. "=> (true 5 false )"
SharedHeap verify printNl. "=> ()"
