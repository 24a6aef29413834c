"A send finds the method that is there now; an activation keeps the method that it began with."
Object subclass: Chameleon [
    colour [ ^#green ]
    colours [
        | seen |
        seen := OrderedCollection new.
        1 to: 3 do: [:turn |
            seen add: self colour.
            self class compile: 'colour [ ^' , turn printString , ' ]'].
        ^seen asArray
    ]
    once [ self class compile: 'once [ ^#new ]'. ^#old ]
    vanish [ self class removeSelector: #vanish. ^#gone ]
    block [ ^[#old] ]
    step [ ^1 ]
    sum: n changingAt: turn [
        | sum |
        sum := 0.
        1 to: n do: [:i |
            i = turn ifTrue: [self class compile: 'step [ ^2 ]'].
            sum := sum + self step].
        ^sum
    ]
]
Chameleon subclass: Young [ ]

| one block |
one := Young new.
Chameleon new colours printNl. "=> (#green 1 2 )"
{Chameleon new once. Chameleon new once} printNl. "=> (#old #new )"
Chameleon new vanish printNl. "=> #gone"
([one vanish] on: MessageNotUnderstood do: [:e | e message selector]) printNl. "=> #vanish"

block := one block.
Chameleon compile: 'block [ ^[#new] ]'.
{block value. one block value} printNl. "=> (#old #new )"

"Hot code notices too."
(one sum: 200000 changingAt: 150001) printNl. "=> 250000"
Young removeSelector: #step.
(one sum: 10 changingAt: 0) printNl. "=> 10"

"A selector that was not understood can be taught in the handler."
([one fly] on: MessageNotUnderstood do: [:e | Chameleon compile: 'fly [ ^#flying ]'. e retry]) printNl. "=> #flying"

"Kernel methods can be replaced."
3 isZero printNl. "=> false"
SmallInteger extend [ isZero [ ^#replaced ] ]
3 isZero printNl. "=> #replaced"
