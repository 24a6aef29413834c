"Selectors that the compiler inlines are ordinary messages to any other receiver."
Object subclass: Mimic [
    ifTrue: a [ ^{#ifTrue. a value} ]
    ifFalse: a [ ^{#ifFalse. a value} ]
    ifTrue: a ifFalse: b [ ^{a value. b value} ]
    ifFalse: a ifTrue: b [ ^{b value. a value} ]
    and: a [ ^{#and. a value} ]
    or: a [ ^{#or. a value} ]
    whileTrue: a [ ^{#while. a value} ]
    to: stop do: a [ ^{stop. a value: #each} ]
    to: stop by: step do: a [ ^{stop. step. a value: #each} ]
    timesRepeat: a [ ^{#times. a value} ]
    + x [ ^#plus ]
    - x [ ^#minus ]
    * x [ ^#times ]
    / x [ ^#over ]
    \\ x [ ^#modulo ]
    < x [ ^#less ]
    >= x [ ^#atLeast ]
    = x [ ^#equal ]
    not [ ^#not ]
    size [ ^#size ]
    at: i [ ^#at ]
    at: i put: x [ ^#atPut ]
    value [ ^#value ]
    value: x [ ^#valueWith ]
    bitAnd: x [ ^#bitAnd ]
    assigning [ | x | x := 0. self ifTrue: [x := x + 1] ifFalse: [x := x + 10]. ^x ]
    returning [ self ifTrue: [^#early]. ^#late ]
    keeping [ ^Keeper new ifTrue: [self class] ]
]
Object subclass: Keeper [ ifTrue: aBlock [ ^aBlock ] ]

| mimic yes no seen |
mimic := Mimic new.
(mimic ifTrue: [1]) printNl. "=> (#ifTrue 1 )"
(mimic ifFalse: [1]) printNl. "=> (#ifFalse 1 )"
(mimic ifTrue: [1] ifFalse: [2]) printNl. "=> (1 2 )"
(mimic ifFalse: [1] ifTrue: [2]) printNl. "=> (2 1 )"
{mimic and: [1]. mimic or: [2]} printNl. "=> ((#and 1 ) (#or 2 ) )"
(mimic whileTrue: [1]) printNl. "=> (#while 1 )"
(mimic to: 3 do: [:i | i]) printNl. "=> (3 #each )"
(mimic to: 3 by: 2 do: [:i | i]) printNl. "=> (3 2 #each )"
(mimic timesRepeat: [1]) printNl. "=> (#times 1 )"
{mimic + 1. mimic - 1. mimic * 1. mimic / 1. mimic \\ 1. mimic bitAnd: 1} printNl. "=> (#plus #minus #times #over #modulo #bitAnd )"
{mimic < 1. mimic >= 1. mimic = 1. mimic not} printNl. "=> (#less #atLeast #equal #not )"
{mimic size. mimic at: 1. mimic at: 1 put: 2. mimic value. mimic value: 1} printNl. "=> (#size #at #atPut #value #valueWith )"
mimic assigning printNl. "=> 11"
mimic returning printNl. "=> #early"
mimic keeping value printNl. "=> Mimic"

"With blocks in variables, and through #perform:, the real methods run."
yes := [#yes].
no := [#no].
{true ifTrue: yes ifFalse: no. false ifTrue: yes. true and: no. false or: yes. nil ifNil: yes} printNl. "=> (#yes nil #no #yes #yes )"
(false perform: #ifTrue:ifFalse: with: yes with: no) printNl. "=> #no"
{3 perform: #== with: 3. nil perform: #isNil. 3 perform: #~~ with: 3} printNl. "=> (true true false )"

"What the inlined forms answer."
{false ifTrue: [1]. true ifFalse: [1]. [false] whileTrue: [1]. 3 ifNil: [4]. nil ifNotNil: [4]} printNl. "=> (nil nil nil 3 nil )"
{3 ifNotNil: [:x | x + 1]. 3 ifNil: [0] ifNotNil: [:x | x + 2]. nil ifNotNil: [:x | x] ifNil: [0]} printNl. "=> (4 5 0 )"
(1 to: 3 do: [:i | i]) printNl. "=> 1"

"Loops over other numbers."
seen := OrderedCollection new.
1 / 2 to: 2 do: [:x | seen add: x].
1 to: 2.5 do: [:x | seen add: x].
1 to: 0 by: -0.5 do: [:x | seen add: x].
3 to: 1 do: [:x | seen add: #wrong].
seen asArray printNl. "=> (1/2 3/2 1 2 1 0.5 0.0 )"
seen := OrderedCollection new.
9007199254740990 to: 9007199254740993 do: [:x | seen add: x \\ 10].
seen asArray printNl. "=> (0 1 2 3 )"

"The limit is read once."
Object extend [ turns [ | n turns | n := 3. turns := 0. 1 to: n do: [:i | n := 10. turns := turns + 1]. ^turns ] ]
nil turns printNl. "=> 3"

([3 ifTrue: [1]] on: Error do: [:e | #refused]) printNl. "=> #refused"
([nil and: [1]] on: Error do: [:e | #refused]) printNl. "=> #refused"
([[3] whileTrue: [1]] on: Error do: [:e | e messageText]) displayNl. "=> Invalid argument 3: must be a Boolean"
