"Control structures"
count := 0.
([count := count + 1] doWhileTrue: [count < 3]) printNl. "=> 3"
[:exit | 1 to: 9 do: [:each | count := each. each = 4 ifTrue: [exit value]]] valueWithExit.
count printNl. "=> 4"
{[:a :b | {a. b}] valueWithPossibleArgs: #(1). [:a | a] valueWithPossibleArgs: #(1 2)} printNl. "=> ((1 nil ) 1 )"
fibonacci := [:n | n < 2 ifTrue: [n] ifFalse: [(fibonacci value: n - 1) + (fibonacci value: n - 2)]] memoized.
(fibonacci value: 90) printNl. "=> 2880067194370816120"
{true and: [true] and: [false]. false or: [false] or: [true]. true and: 1 < 2. Dictionary new at: 1 ifAbsent: 0} printNl.
"=> (false true true 0 )"

"Fluid class definitions"
Object << #Tally slots: { #count }; sharedVariables: { #Step }; package: 'Demo'.
Tally compile: 'count ^count'; compile: 'bump count := (count ifNil: [0]) + 1'.
tally := Tally new bump; yourself.
(Object << #Tally slots: { #label. #count }; package: 'Demo'; install) printNl. "=> Tally"
Object class << Tally class slots: { #made }.
{tally count. Tally instVarNames. Tally class instVarNames. Tally category} printNl. "=> (1 (#label #count ) (#made ) 'Demo' )"

"Announcements"
Announcement subclass: Rang [ ]
Rang subclass: RangLoudly [ ]
announcer := Announcer new.
announcer when: Rang send: #bump to: tally; when: RangLoudly do: [:event | event printNl] for: #listener.
announcer announce: Rang; announce: RangLoudly new. "=> a RangLoudly"
announcer unsubscribe: tally; unsubscribe: #listener; announce: RangLoudly.
tally count printNl. "=> 3"

"Collections and strings"
(#(1 2 4 5 9) piecesCutWhere: [:a :b | a + 1 < b]) asArray printNl. "=> ((1 2 ) (4 5 ) (9 ) )"
{#(5 6 7) selectWithIndex: [:each :index | index odd]. #((1) (2 3)) concatenation. #(1 2) intersects: #(2)} printNl.
"=> ((5 7 ) (1 2 3 ) true )"
'ab' asDigitsToPower: 2 do: [:each | Transcript show: (String withAll: each); show: '.'].
Transcript showCr: ''. "=> aa.ab.ba.bb."
{'kitten' editDistanceTo: 'sitting'. 'MCMXCIV' romanNumber. 'at -12.5 m' asSignedInteger. 258 asByteArray} printNl.
"=> (3 1994 -12 ByteArray (1 2 ) )"
('the quick brown fox jumps' withNoLineLongerThan: 10) displayNl.
"=> the quick
brown fox
jumps"

"Command lines"
parse := [:line | | seen |
    seen := OrderedCollection new.
    Getopt parse: line subStrings with: '-v|--verbose -o|--output: --colour:: --count'
        do: [:option :value | seen add: option -> value] ifError: [seen add: #error].
    seen asArray printNl].
parse value: '-vofile a --out x'. "=> ('verbose'->nil 'output'->'file' nil->'a' 'output'->'x' )"
parse value: '--col=red --colour -- -v'. "=> ('colour'->'red' 'colour'->nil nil->'-v' )"
parse value: '--co'. "=> (#error )"
parse value: '-v -o'. "=> ('verbose'->nil #error )"

"Numbers"
([DomainError signal: 'negative' from: 0] on: ArithmeticError do: [:error | {error messageText. error from. error to}]) printNl.
"=> ('negative' 0 Inf )"
{1234 decimalDigitAt: 2. 49 isPerfectSquare. 50 isPerfectSquare} printNl. "=> (3 true false )"
