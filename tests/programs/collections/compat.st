"The everyday protocol of Pharo, Squeak and Smalltalk/X."
failureOf := [:block | (block on: Error do: [:error | error class name , ': ' , error messageText]) displayNl].
a := #(3 1 4 1 5).
{a sum. a sum: #squared. a product. a max. a min: #negated. a range. a average. a median. #(1 2) median. a variance. #() sum} printNl.
    "=> ???"
{a detectMax: #negated. a detectMin: #negated. #() detectMax: #negated. a reduce: #-. a reduceRight: #-} printNl.
    "=> ???"
{a + 1. 10 - a. a * a} printNl. "=> ???"
(a groupedBy: #odd) associations printNl. "=> ???"
(a asSet groupedBy: #odd having: [:group | group size > 1]) values printNl. "=> ???"
(a flatCollect: [:x | 1 to: x - 3]) printNl. "=> ???"
#(1 #(2 #(3 'ab'))) flattened printNl. "=> ???"
(a select: #odd thenCollect: #negated) printNl. "=> ???"
(a collect: #odd as: Bag) printNl. "=> ???"
{a union: #(9 3). a intersection: #(1 5 7). a difference: #(1). a copyWithoutDuplicates} printNl. "=> ???"
{a detect: #even ifFound: #negated ifNone: [0]. a detect: #isZero ifFound: #negated ifNone: [0]} printNl. "=> ???"
{#() ifEmpty: [1]. a ifNotEmpty: [:all | all size]. #() ifEmpty: [1] ifNotEmpty: [2]. a includesAll: #(1 5)} printNl.
    "=> ???"
{a joinUsing: $-. a asCommaString. #(a b c) asCommaStringAnd. ', ' join: #(1 'a'). #(1 2) join: '+'} printNl. "=> ???"
{a middle. a atWrap: 6. a atPin: 9. a atLast: 2. a lastIndexOf: 1. a after: 5 ifAbsent: [0]. a before: 9 ifAbsent: [0]} printNl.
    "=> ???"
(a withIndexCollect: [:x :i | x * i]) printNl. "=> ???"
{a pairsCollect: #+. a overlappingPairsCollect: #-. a groupsOf: 2. a groupsOf: 2 atATimeCollect: [:x :y | x * y]} printNl.
    "=> ???"
{a splitOn: 1. a splitOn: #(4 1). a groupByRuns: #odd} printNl. "=> ???"
{a copyWithoutIndex: 1. a copyUpThrough: 4. a forceTo: 6 paddingWith: 0. a copy reverseInPlace} printNl. "=> ???"
(Array streamContents: [:out | 'abc' permutationsDo: [:each | out nextPut: each copy]]) printNl. "=> ???"
#(1 2 3) combinations printNl. "=> ???"
{a isSorted. a sorted isSorted. a sorted findBinaryIndex: [:x | 4 - x]. a sorted findBinary: [:x | 2 - x] ifNone: [0]} printNl.
    "=> ???"
{a shuffled hasSameElements: a. a includes: a atRandom. a asSet includes: a asSet atRandom} printNl. "=> ???"
(#('bb' 'c' 'aa') sorted: #size descending , [:each | each] ascending) printNl. "=> ???"
(a asOrderedCollection removeAt: 1; removeDuplicates; at: 5 ifAbsentPut: [0]; removeFrom: 1 to: 2; yourself) printNl.
    "=> ???"
{a asBag sortedElements. (1 to: 3) reversed} printNl. "=> ???"
failureOf value: [#() max]. "=> ???"
failureOf value: [#() average]. "=> ???"
failureOf value: [#() atRandom]. "=> ???"
failureOf value: [a + #(1)]. "=> ???"

d := Dictionary newFromPairs: #(a 1 b 2).
{d at: #a ifPresent: [:x | x + 1] ifAbsent: [0]. d at: #c update: [:x | x + 1] initial: 7. d at: #c update: #negated} printNl.
    "=> ???"
(d associationsSelect: [:each | each key > #a]) keysSortedSafely printNl. "=> ???"
(d keysAndValuesRemove: [:key :value | value > 0]; at: #x at: #y put: 1; at: #x at: #y) printNl. "=> ???"
({#b -> 1. #a -> 2} asOrderedDictionary in: [:ordered | {ordered keys. ordered keyAtIndex: 2. ordered indexOfKey: #a}]) printNl.
    "=> ???"
(PluggableSet new hashBlock: #size; equalBlock: #sameAs:; addAll: #('a' 'A' 'b'); yourself) printNl. "=> ???"
(PluggableDictionary new hashBlock: #size; equalBlock: #sameAs:; at: 'a' put: 1; at: 'A') printNl. "=> ???"
(#(2 1 2) asOrderedSet in: [:set | {set at: 2. set removeFirst. set size}]) printNl. "=> ???"
(Stack new push: 1; push: 2; push: 3; pop; yourself) printNl. "=> ???"
((Heap withAll: a sortBlock: #>) in: [:heap | heap remove: 4. (1 to: 4) collect: [:i | heap removeFirst]]) printNl.
    "=> ???"
m := Array2D rows: 2 columns: 3 tabulate: [:row :column | row * 10 + column].
m printNl. "=> ???"
{m at: 2 at: 1. m atRow: 1. m atColumn: 3. m transposed atRow: 1. (m +* m transposed) diagonal. (m + m) sum} printNl.
    "=> ???"
failureOf value: [m at: 1 at: 4]. "=> ???"
failureOf value: [Stack new pop]. "=> ???"

('{1} and {2} \{3}' format: #('a' 2)) printNl. "=> ???"
('{name}!' format: {#name -> 'Ada'} asDictionary) printNl. "=> ???"
('<1s> <1p> <2?y:n> 5%%' expandMacrosWith: 'a' with: false) printNl. "=> ???"
{'a,b,' splitOn: $,. 'a::b' splitOn: '::'. ', ' split: 'a, b'. 'a1b' splitOn: [:c | c isDigit]} printNl. "=> ???"
{' a ' trimLeft. ' a ' trimRight. 'xax' trimBoth: [:c | c = $x]. 'a.st' withoutSuffix: '.st'. ' a  b' withBlanksCondensed} printNl.
    "=> ???"
{'7' padLeftTo: 3 with: $0. 'abc' padRightTo: 2. 'abcdef' truncateWithElipsisTo: 5. 'ab' repeat: 2} printNl. "=> ???"
{'élan' capitalized. #abc capitalized. 'a big cat' asCamelCase. 'anHTTPServer' splitCamelCase. #x asMutator} printNl.
    "=> ???"
{'abc' includesSubstring: 'B' caseSensitive: false. 'abc' findString: 'c'. 'abc' beginsWith: 'ab'. 'a' compare: 'B'} printNl.
    "=> ???"
{'12' isAllDigits. 'aXa' occurrencesOfString: 'a'. 'a\b' withCRs lineCount. 'a\b' withCRs withInternetLineEndings size} printNl.
    "=> ???"
{$a to: $e. $a + 1. $c - $a. #[1 255] hex. ByteArray readHexFrom: '01ff'. #[1 0] asInteger} printNl. "=> ???"
('ab cd,e' readStream in: [:in | {in nextWhile: #isLetter. in back. in peek: 2. in upToAnyOf: ', '. in through: $,}]) printNl.
    "=> ???"
