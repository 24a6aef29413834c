"Regular expressions."
"no stress optimize: optimizing hundreds of methods that run once takes seconds."
failureOf := [:block | (block on: Error do: [:error | error class name , ': ' , error messageText]) displayNl].
m := 'on 2024-05' =~ '(\d+)-(\d+)(x)?'.
m printNl. "=> MatchingRegexResults:'2024-05'('2024','05',nil)"
{m matched. m match. m from. m to. m size. m at: 2. m at: 3. m intervalAt: 2. m fromAt: 3} printNl.
    "=> (true '2024-05' 4 10 3 '05' nil Interval(9 10) nil )"
(('a' =~ 'b') ifMatched: [:each | 1] ifNotMatched: [2]) printNl. "=> 2"
{'abc' ~ 'b'. 'abc' matchRegex: 'b'. 'ab' matchRegex: 'a|ab'. 'abc' matchRegex: 'b' from: 2 to: 2} printNl.
    "=> (true false true true )"
{'abab' indexOfRegex: 'ab' startingAt: 2. 'abab' indexOfRegex: 'x'. 'a1b22' occurrencesOfRegex: '\d+'} printNl.
    "=> (Interval(3 4) nil 2 )"
('a1b22' copyReplacingRegex: '(\d)' with: '<%1>') printNl. "=> 'a<1>b22'"
('a1b22' copyReplacingAllRegex: '\d+' with: [:each | each match size printString]) printNl. "=> 'a1b2'"
('ab' replacingAllRegex: 'x*' with: '-') printNl. "=> '-a-b-'"
(',a,,b,' tokenize: ',') printNl. "=> ('' 'a' '' 'b' )"
('abc' tokenize: '') printNl. "=> ('a' 'b' 'c' )"

"Indices count code points."
(('🧵a🧵b' =~ '(.)(b)') in: [:each | {each matchInterval. each at: 1. each fromAt: 2}]) printNl.
    "=> (Interval(3 4) '🧵' 4 )"
('.' asRegex matchingRangesIn: 'a🧵b') printNl. "=> OrderedCollection (Interval(1) Interval(2) Interval(3) )"
('🧵a🧵' searchRegex: '.$' from: 2 to: 2) printNl. "=> MatchingRegexResults:'a'"
('été 1' allOccurrencesOfRegex: '\p{L}+') printNl. "=> OrderedCollection ('été' )"

"The syntax of other Smalltalks."
{'a1' matchRegex: '[[:alpha:]][[:digit:]]'. ']' matchRegex: '[]a]'. 'AB' matchRegex: '(?i)ab'. '🧵-{' matchRegex: '.\-{'} printNl.
    "=> (true true true true )"
('cat concat' allRangesOfRegexMatches: '\<cat\>') printNl. "=> OrderedCollection (Interval(1 2 3) )"
('a.b[$^]\' in: [:text | text matchRegex: text escapeRegex]) printNl. "=> true"

"A pattern that backtracks without end elsewhere."
((String new: 60 withAll: $a) matchRegex: '(a+)+b') printNl. "=> false"

{'AB' matchesRegexIgnoringCase: 'ab'. 'abc' prefixMatchesRegex: 'ab'. 'abc' prefixMatchesRegex: 'b'} printNl.
    "=> (true true false )"
('a1b2' regex: '\d' matchesCollect: [:each | each asNumber]) printNl. "=> OrderedCollection (1 2 )"
('a1' copyWithRegex: '\d' matchesReplacedWith: '%1') printNl. "=> 'a%1'"
('ab' copyWithRegex: '.' matchesTranslatedUsing: [:each | each , each]) printNl. "=> 'aabb'"
(' +' asRegex split: 'a  b ') printNl. "=> OrderedCollection ('a' 'b' '' )"
failureOf value: ['a' ~ '(']. "=> RegexSyntaxError: invalid regular expression '(': unterminated group"
failureOf value: ['a' ~ '[[:nope:]]'].
    "=> RegexSyntaxError: invalid regular expression '[[:nope:]]': there is no character class [:nope:]"
failureOf value: ['a' matchRegex: 'a)(']. "=> RegexSyntaxError: invalid regular expression 'a)(': unmatched ')'"
failureOf value: [('a' =~ 'b') match]. "=> Error: the regular expression did not match: ask #matched first"
failureOf value: [m at: 4]. "=> IndexOutOfRange: Invalid index 4: index out of range"
failureOf value: ['a' searchRegex: 'a' startingAt: 5].
    "=> ArgumentOutOfRange: Invalid argument 1: argument must be between 4 and 1"
failureOf value: ['a' asRegex matches: 3]. "=> WrongClass: Invalid argument 3: must be a String"
