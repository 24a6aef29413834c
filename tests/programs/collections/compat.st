"The everyday protocol of Pharo, Squeak and Smalltalk/X."
"no stress optimize: optimizing hundreds of methods that run once takes seconds."
failureOf := [:block | (block on: Error do: [:error | error class name , ': ' , error messageText]) displayNl].
a := #(3 1 4 1 5).
{a sum. a sum: #squared. a product. a max. a min: #negated. a range. a average. a median. #(1 2) median. a variance. #() sum} printNl.
    "=> (14 52 60 5 -5 4 14/5 3 3/2 16/5 0 )"
{a detectMax: #negated. a detectMin: #negated. #() detectMax: #negated. a reduce: #-. a reduceRight: #-} printNl.
    "=> (1 5 nil -8 10 )"
{a + 1. 10 - a. a * a} printNl. "=> ((4 2 5 2 6 ) (7 9 6 9 5 ) (9 1 16 1 25 ) )"
(a groupedBy: #odd) associations printNl. "=> (true->(3 1 1 5 ) false->(4 ) )"
(a asSet groupedBy: #odd having: [:group | group size > 1]) values printNl. "=> (Set (3 1 5 ) )"
(a flatCollect: [:x | 1 to: x - 3]) printNl. "=> (1 1 2 )"
#(1 #(2 #(3 'ab'))) flattened printNl. "=> (1 2 3 'ab' )"
(a select: #odd thenCollect: #negated) printNl. "=> (-3 -1 -1 -5 )"
(a collect: #odd as: Bag) printNl. "=> Bag(true:4 false:1 )"
{a union: #(9 3). a intersection: #(1 5 7). a difference: #(1). a copyWithoutDuplicates} printNl.
    "=> ((3 1 4 5 9 ) (1 5 ) (3 4 5 ) (3 1 4 5 ) )"
{a detect: #even ifFound: #negated ifNone: [0]. a detect: #isZero ifFound: #negated ifNone: [0]} printNl. "=> (-4 0 )"
{#() ifEmpty: [1]. a ifNotEmpty: [:all | all size]. #() ifEmpty: [1] ifNotEmpty: [2]. a includesAll: #(1 5)} printNl.
    "=> (1 5 1 true )"
{a joinUsing: $-. a asCommaString. #(a b c) asCommaStringAnd. ', ' join: #(1 'a'). #(1 2) join: '+'} printNl.
    "=> ('3-1-4-1-5' '3, 1, 4, 1, 5' 'a, b and c' '1, a' '1+2' )"
{a middle. a atWrap: 6. a atPin: 9. a atLast: 2. a lastIndexOf: 1. a after: 5 ifAbsent: [0]. a before: 9 ifAbsent: [0]} printNl.
    "=> (4 3 5 1 4 0 0 )"
(a withIndexCollect: [:x :i | x * i]) printNl. "=> (3 2 12 4 25 )"
{a pairsCollect: #+. a overlappingPairsCollect: #-. a groupsOf: 2. a groupsOf: 2 atATimeCollect: [:x :y | x * y]} printNl.
    "=> ((4 5 ) (2 -3 3 -4 ) ((3 1 ) (4 1 ) (5 ) ) (3 4 ) )"
{a splitOn: 1. a splitOn: #(4 1). a groupByRuns: #odd} printNl.
    "=> (OrderedCollection ((3 ) (4 ) (5 ) ) OrderedCollection ((3 1 ) (5 ) ) ((3 1 ) (1 5 ) ) )"
{a copyWithoutIndex: 1. a copyUpThrough: 4. a forceTo: 6 paddingWith: 0. a copy reverseInPlace} printNl.
    "=> ((1 4 1 5 ) (3 1 4 ) (3 1 4 1 5 0 ) (5 1 4 1 3 ) )"
(Array streamContents: [:out | 'abc' permutationsDo: [:each | out nextPut: each copy]]) printNl.
    "=> ('abc' 'acb' 'bac' 'bca' 'cba' 'cab' )"
#(1 2 3) combinations printNl. "=> ((1 ) (2 ) (3 ) (1 2 ) (1 3 ) (2 3 ) (1 2 3 ) )"
{a isSorted. a sorted isSorted. a sorted findBinaryIndex: [:x | 4 - x]. a sorted findBinary: [:x | 2 - x] ifNone: [0]} printNl.
    "=> (false true 4 0 )"
{a shuffled hasSameElements: a. a includes: a atRandom. a asSet includes: a asSet atRandom} printNl.
    "=> (true true true )"
(#('bb' 'c' 'aa') sorted: #size descending , [:each | each] ascending) printNl. "=> ('aa' 'bb' 'c' )"
(a asOrderedCollection removeAt: 1; removeDuplicates; at: 5 ifAbsentPut: [0]; removeFrom: 1 to: 2; yourself) printNl.
    "=> OrderedCollection (5 nil 0 )"
{a asBag sortedElements. (1 to: 3) reversed} printNl. "=> ((1->2 3->1 4->1 5->1 ) (3 2 1 ) )"
failureOf value: [#() max]. "=> EmptyCollection: Invalid value (): the collection is empty"
failureOf value: [#() average]. "=> EmptyCollection: Invalid value (): the collection is empty"
failureOf value: [#() atRandom]. "=> EmptyCollection: Invalid value (): the collection is empty"
failureOf value: [a + #(1)]. "=> InvalidSize: Invalid argument (1 ): invalid size"

d := Dictionary newFromPairs: #(a 1 b 2).
{d at: #a ifPresent: [:x | x + 1] ifAbsent: [0]. d at: #c update: [:x | x + 1] initial: 7. d at: #c update: #negated} printNl.
    "=> (2 7 -7 )"
(d associationsSelect: [:each | each key > #a]) keysSortedSafely printNl. "=> (#b #c )"
(d keysAndValuesRemove: [:key :value | value > 0]; at: #x at: #y put: 1; at: #x at: #y) printNl. "=> 1"
({#b -> 1. #a -> 2} asOrderedDictionary in: [:ordered | {ordered keys. ordered keyAtIndex: 2. ordered indexOfKey: #a}]) printNl.
    "=> ((#b #a ) #a 2 )"
(PluggableSet new hashBlock: #size; equalBlock: #sameAs:; addAll: #('a' 'A' 'b'); yourself) printNl.
    "=> PluggableSet ('a' 'b' )"
(PluggableDictionary new hashBlock: #size; equalBlock: #sameAs:; at: 'a' put: 1; at: 'A') printNl. "=> 1"
(#(2 1 2) asOrderedSet in: [:set | {set at: 2. set removeFirst. set size}]) printNl. "=> (1 2 1 )"
(Stack new push: 1; push: 2; push: 3; pop; yourself) printNl. "=> Stack (2 1 )"
((Heap withAll: a sortBlock: #>) in: [:heap | heap remove: 4. (1 to: 4) collect: [:i | heap removeFirst]]) printNl.
    "=> (5 3 1 1 )"
m := Array2D rows: 2 columns: 3 tabulate: [:row :column | row * 10 + column].
m printNl. "=> (11 12 13 
21 22 23 )"
{m at: 2 at: 1. m atRow: 1. m atColumn: 3. m transposed atRow: 1. (m +* m transposed) diagonal. (m + m) sum} printNl.
    "=> (21 (11 12 13 ) (13 23 ) (11 21 ) (434 1454 ) 204 )"
failureOf value: [m at: 1 at: 4]. "=> IndexOutOfRange: Invalid index 4: index out of range"
failureOf value: [Stack new pop]. "=> EmptyCollection: Invalid value Stack (): the collection is empty"

('{1} and {2} \{3}' format: #('a' 2)) printNl. "=> 'a and 2 {3}'"
('{name}!' format: {#name -> 'Ada'} asDictionary) printNl. "=> 'Ada!'"
('<1s> <1p> <2?y:n> 5%%' expandMacrosWith: 'a' with: false) printNl. "=> 'a ''a'' n 5%'"
{'a,b,' splitOn: $,. 'a::b' splitOn: '::'. ', ' split: 'a, b'. 'a1b' splitOn: [:c | c isDigit]} printNl.
    "=> (OrderedCollection ('a' 'b' '' ) OrderedCollection ('a' 'b' ) OrderedCollection ('a' 'b' ) OrderedCollection ('a' 'b' ) )"
{' a ' trimLeft. ' a ' trimRight. 'xax' trimBoth: [:c | c = $x]. 'a.st' withoutSuffix: '.st'. ' a  b' withBlanksCondensed} printNl.
    "=> ('a ' ' a' 'a' 'a' 'a b' )"
{'7' padLeftTo: 3 with: $0. 'abc' padRightTo: 2. 'abcdef' truncateWithElipsisTo: 5. 'ab' repeat: 2} printNl.
    "=> ('007' 'abc' 'ab...' 'abab' )"
{'élan' capitalized. #abc capitalized. 'a big cat' asCamelCase. 'anHTTPServer' splitCamelCase. #x asMutator} printNl.
    "=> ('Élan' #Abc 'ABigCat' OrderedCollection ('an' 'HTTP' 'Server' ) #x: )"
{'abc' includesSubstring: 'B' caseSensitive: false. 'abc' findString: 'c'. 'abc' beginsWith: 'ab'. 'a' compare: 'B'} printNl.
    "=> (true 3 true 1 )"
{'12' isAllDigits. 'aXa' occurrencesOfString: 'a'. 'a\b' withCRs lineCount. 'a\b' withCRs withInternetLineEndings size} printNl.
    "=> (true 2 2 4 )"
{$a to: $e. $a + 1. $c - $a. #[1 255] hex. ByteArray readHexFrom: '01ff'. #[1 0] asInteger} printNl.
    "=> (($a $b $c $d $e ) $b 2 '01ff' ByteArray (1 255 ) 256 )"
('ab cd,e' readStream in: [:in | {in nextWhile: #isLetter. in back. in peek: 2. in upToAnyOf: ', '. in through: $,}]) printNl.
    "=> ('ab' $b 'b ' 'b' 'cd,' )"
{a takeWhile: #odd. a dropWhile: #odd. a drop: 9. a aggregateRuns: #odd. a indicesOfSubCollection: #(1)} printNl.
    "=> ((3 1 ) (4 1 5 ) () ((3 1 ) (4 ) (1 5 ) ) OrderedCollection (2 4 ) )"
{a rejectWithIndex: [:x :i | i odd]. a copy replace: #negated. a indexOfAnyOf: #(3 5) startingAt: 2. #(0.1) * 3 closeTo: #(0.3)} printNl.
    "=> ((1 1 ) (-3 -1 -4 -1 -5 ) 5 true )"
(#('' 'f' 'fo' 'foo' 'é🧵') collect: [:each | each base64Encoded -> each base64Encoded base64Decoded asString]) printNl.
    "=> (''->'' 'Zg=='->'f' 'Zm8='->'fo' 'Zm9v'->'foo' 'w6nwn6e1'->'é🧵' )"
{'aBigCat' asSnakeCase. 'x' centerPaddedTo: 4. 'cat' asPluralBasedOn: 2. 'a,,b' skipDelimiters: ',' startingAt: 2} printNl.
    "=> ('a_big_cat' ' x  ' 'cats' 4 )"
{$( isOpenPunctuation. $  isSpaceSeparator. $٣ isDecimalDigit. (m atRows: 2 to: 2 columns: 2 to: 3) asArray} printNl.
    "=> (true true true (22 23 ) )"
'1 a ''b'' (2.5)' parseLiterals printNl. "=> (1 #a 'b' (2.5 ) )"
failureOf value: ['1) , (3 printNl' parseLiterals].
    "=> InvalidArgument: Invalid argument '1) , (3 printNl': not a sequence of literals"
