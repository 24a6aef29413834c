"Strings, symbols and characters."
failureOf := [:block | (block on: Error do: [:error | error class name , ': ' , error messageText]) displayNl].
s := 'naïve 🧵!'.
long := nil.
{s size. s at: 7. s indexOf: $!. s indexOfSubCollection: '!'. s copyFrom: 7} printNl. "=> (8 $🧵 8 8 '🧵!' )"
s asUppercase printNl. "=> 'NAÏVE 🧵!'"
'ÀßΣ' asLowercase printNl. "=> 'àßσ'"
(s asByteArray asString = s) printNl. "=> true"
#[233] asString printNl. "=> 'é'"
(s , s) size printNl. "=> 16"
(s copy at: 7 put: $x; yourself) printNl. "=> 'naïve x!'"
{(s copy at: 7 put: $x; yourself) = 'naïve x!'. (String withAll: 'abc' asArray) hash = 'abc' hash. s hash = s copy hash} printNl.
    "=> (true true true )"
'it''s' printString printNl. "=> '''it''''s'''"
{'abc' < 'ABD'. 'abc' <= 'ABC'. 'abc' = 'ABC'. 'abc' sameAs: 'ABC'. 'ab' < 'abc'. 'b' max: 'a'} printNl.
    "=> (true true false true true 'b' )"
' a  b ' substrings printNl. "=> OrderedCollection ('a' 'b' )"
('a,b;;c' substrings: ',;') printNl. "=> OrderedCollection ('a' 'b' 'c' )"
('a' , String crlf , 'b' , String cr , String lf , String lf , 'c' , String lf) lines printNl. "=> ('a' 'b' '' 'c' )"
{'  a b ' trimSeparators. '  ' trimSeparators. '' trimSeparators} printNl. "=> ('a b' '' '' )"
('hello' copyReplaceAll: 'l' with: 'LL') printNl. "=> 'heLLLLo'"
('hello' copyReplaceAll: '' with: 'x') printNl. "=> 'hello'"
('hello' select: [:c | c isVowel]) printNl. "=> 'eo'"
('abcde' copy in: [:t | t replaceFrom: 2 to: 5 with: t startingAt: 1]) printNl. "=> 'aabcd'"
('%1 is 100%% %<on|off>2' % {#it. false}) printNl. "=> 'it is 100% off'"
('%(a)' % (Dictionary from: {'a' -> 1})) printNl. "=> '1'"
('%2%1' bindWith: 1 with: 'x') printNl. "=> 'x1'"
{'h*o' match: 'HELLO'. 'h#' match: 'h'. '*' match: ''. '*a*b' match: 'xaxab'. 'A' match: 'a' ignoreCase: false} printNl.
    "=> (true false true true false )"
('*a*a*a*a*a*a*a*a*b' match: (String new: 200 withAll: $a)) printNl. "=> false"
('hello' indexOf: 'L#' matchCase: false startingAt: 1) printNl. "=> Interval(3 4)"
{'12' isNumeric. '-1.5' isNumeric. '1x' isNumeric. '' isNumeric} printNl. "=> (true true false false )"
('hello world foo' contractTo: 9) printNl. "=> 'hel...foo'"
'it''s here' withShellEscapes displayString printNl. "=> '''it''\''''s here'''"
failureOf value: [s at: 9]. "=> IndexOutOfRange: Invalid index 9: index out of range"
failureOf value: [s copy at: 1 put: 3]. "=> WrongClass: Invalid argument 3: must be a Character"
failureOf value: ['a' , 3]. "=> WrongClass: Invalid argument 3: must be a Collection"
failureOf value: ['a' < 3]. "=> WrongClass: Invalid argument 3: must be a String"
failureOf value: ['a' + 1]. "=> MessageNotUnderstood: did not understand #+"
failureOf value: [#[255] utf8Decoded]. "=> InvalidArgument: Invalid argument ByteArray (255 ): the bytes are not UTF-8"
failureOf value: [30 timesRepeat: [long := (long ifNil: ['a']) in: [:t | t , t]]].
    "=> Error: cannot make a String of 134217728 characters: the limit is 100000000"

{#a. #a:b:. #+. #'a b'. #''. #'1a'. #'a:b'. #a_1} printNl. "=> (#a #a:b: #+ #'a b' #'' #'1a' #'a:b' #a_1 )"
{('a' , 'b') asSymbol == #ab. #ab = 'ab'. 'ab' = #ab. #ab copy == #ab. #ab deepCopy == #ab} printNl.
    "=> (true false false true true )"
{#ab , 'c'. #ab reverse. #ab asString. #ab displayString. Symbol with: $a} printNl. "=> ('abc' 'ba' 'ab' 'ab' #a )"
{#a numArgs. #+ numArgs. #at:put: numArgs. #at:put: keywords} printNl. "=> (0 1 2 OrderedCollection (#at: #put: ) )"
(Symbol isSymbolString: 'never' , 'interned') printNl. "=> false"
(#(1 2) collect: #negated) printNl. "=> (-1 -2 )"
(#(1 2 3) inject: 0 into: #+) printNl. "=> 6"
failureOf value: [#ab at: 1 put: $x]. "=> ReadOnlyObject: object is read-only"
failureOf value: [#ab replaceFrom: 1 to: 1 with: 'x']. "=> ReadOnlyObject: object is read-only"
failureOf value: [Symbol new]. "=> ShouldNotImplement: should not be implemented in this class"

{$a. $ . Character nl. Character value: 16r1F9F5} printNl. "=> ($a $  $<10> $🧵 )"
{$é isLetter. $é isLowercase. $É isUppercase. $é asUppercase. $ß asUppercase. $_ isLetter. $, isPunctuation} printNl.
    "=> (true true true $É $ß false true )"
{$7 digitValue. $F digitValue. Character digitValue: 11. $F isDigit: 16. $G isDigit: 16. $a < $b. $a * 3} printNl.
    "=> (7 15 $B true false true 'aaa' )"
failureOf value: [Character value: -1].
    "=> ArgumentOutOfRange: Invalid argument -1: argument must be between 0 and 1114111"
failureOf value: [Character value: 16r110000].
    "=> ArgumentOutOfRange: Invalid argument 1114112: argument must be between 0 and 1114111"
failureOf value: [Character digitValue: 36].
    "=> ArgumentOutOfRange: Invalid argument 36: argument must be between 0 and 35"
