"Everyday selectors of Pharo and Squeak."

{nil isEmptyOrNil. '' isEmptyOrNil. 'a' isEmptyOrNil. 3 isEmptyOrNil. nil notEmptyOrNil} printNl. "=> (true true false false false )"
([3 error: 'x'] on: Error do: [:e | e receiver]) printNl. "=> 3"
([3 errorKeyNotFound: 1] on: KeyNotFound do: [:e | e key]) printNl. "=> 1"
([3 errorNotFound: 1] on: NotFound do: [:e | #missing]) printNl. "=> #missing"
{#a isKindOf: ByteSymbol. [] isKindOf: FullBlockClosure} printNl. "=> (true true )"

regex := '(a+)(b)?' asRegex.
{regex matches: 'aa'. regex subexpression: 1. regex subexpression: 2. regex subexpression: 3} printNl. "=> (true 'aa' 'aa' nil )"
{regex search: 'xaby'. regex subexpression: 1. regex subexpressionCount} printNl. "=> (true 'ab' 3 )"
{regex matches: 'x'. regex subexpression: 1} printNl. "=> (false nil )"
regex makeReadOnly: true.
{regex matches: 'a'. [regex subexpression: 1] on: Error do: [:e | #refused]} printNl. "=> (true #refused )"

([:a :b :c :d :e | a + e] value: 1 value: 2 value: 3 value: 4 value: 5) printNl. "=> 6"
([nil foo] onDNU: #foo do: [1]) printNl. "=> 1"
([[nil bar] onDNU: #foo do: [1]] on: Error do: [2]) printNl. "=> 2"
([:a :b | {a. b}] valueWithPossibleArgument: 1) printNl. "=> (1 nil )"

{'Abc' withFirstCharacterDownshifted. '12 ab3' withoutLeadingDigits. 'a.st' removeSuffix: '.st'. 'ab' removePrefix: 'a'} printNl. "=> ('abc' 'ab3' 'a' 'b' )"
('a' , String crlf) withoutTrailingNewlines printNl. "=> 'a'"
{'a"' asComment = '"a"""'. 'Az' asHex. 'Set' asClass} printNl. "=> (true '417A' Set )"
{'at -2.5 m' squeezeOutNumber. 'a1b22' stemAndNumericSuffix. 'a' numericSuffix} printNl. "=> (-2.5 ('a1b' 22 ) 0 )"
('12 +(3)' findTokens: ' +()' keep: '+()') printNl. "=> OrderedCollection ('12' '+' '(' '3' ')' )"
{'abab' findLastOccurrenceOfString: 'ab' startingAt: 1. 'abab' findLastOccurrenceOfString: 'ab' startingAt: 4} printNl. "=> (3 0 )"

{#(2 3) ** 2. #(100) log. #(2) reciprocal. #(1) grownBy: 1} printNl. "=> ((4 9 ) (2.0 ) (1/2 ) (1 nil ) )"
{#(1 2) asFloatArray sum. #(1 2) asWordArray class. #(1) detectIndex: #even ifNone: [0]} printNl. "=> (3.0 WordArray 0 )"
#(5 7) overlappingPairsWithIndexDo: [:a :b :index | {a. b. index} printNl]. "=> (5 7 1 )"
(#(1 3) asOrderedCollection insert: 2 before: 2; yourself) printNl. "=> OrderedCollection (1 2 3 )"
table := {#a -> 1. #b -> 2} asDictionary.
(table keys withIndexCollect: [:key :index | index -> key]) printNl. "=> (1->#a 2->#b )"
(table removeKeys: #(a); at: #a ifAbsent: [0] ifPresent: [:value | value]) printNl. "=> 0"

{1234 printStringWithCommas. 14 romanString. 255 storeStringHex. 7 printStringLength: 3 padded: true. 10 benchFib} printNl. "=> ('1,234' 'XIV' '16rFF' '007' 177 )"
sunday := Date year: 2024 month: 3 day: 3.
{sunday weekdayIndex. sunday previous weekdayIndex} printNl. "=> (1 7 )"
(Array streamContents: [:days | sunday to: sunday next do: [:each | days nextPut: each dayOfMonth]]) printNl. "=> (3 4 )"
(String streamContents: [:s | sunday asDateAndTime noon printYMDOn: s; printHMSOn: s]) printNl. "=> '2024-03-0312:00:00'"

(Object subclass: #Slotted slots: {#a. #b} classVariables: {} package: 'Demo') instVarNames printNl. "=> (#a #b )"
(Smalltalk removeClassNamed: #Slotted; includesKey: #Slotted) printNl. "=> false"
