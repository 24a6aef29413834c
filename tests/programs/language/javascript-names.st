"Names that mean something to JavaScript mean nothing special here."
Object subclass: Function [
    | constructor prototype __proto__ shape hash items length info |
    Undefined := 1.
    NaN := 2.
    fill [ constructor := 1. prototype := 2. __proto__ := 3. shape := 4. hash := 5. items := 6. length := 7. info := 8 ]
    fields [ ^{constructor. prototype. __proto__. shape. hash. items. length. info} ]
    constructor [ ^#constructor ]
    __proto__ [ ^#proto ]
    toString [ ^#toString ]
    valueOf [ ^#valueOf ]
    then: x [ ^x ]
    then [ ^#then ]
    shape [ ^#shape ]
    hasOwnProperty: x [ ^#own ]
    words [
        | this var function return class new delete typeof undefined null arguments eval yield await let vm depth pc |
        this := 1. var := 2. function := 3. return := 4. class := 5. new := 6. delete := 7. typeof := 8.
        undefined := 9. null := 10. arguments := 11. eval := 12. yield := 13. await := 14. let := 15.
        vm := 16. depth := 17. pc := 18.
        ^[this + var + function + return + class + new + delete + typeof + undefined + null + arguments + eval
            + yield + await + let + vm + depth + pc] value
    ]
    statics [ ^Undefined + NaN ]
    a: x b: y [ ^1 ]
    a_b: x [ ^2 ]
    a_b_ [ ^3 ]
    größe: maß [ | ñ | ñ := maß. ^ñ ]
]

| odd |
odd := Function new.
odd fields printNl. "=> (nil nil nil nil nil nil nil nil )"
odd identityHash; fill.
odd copy fields printNl. "=> (1 2 3 4 5 6 7 8 )"
{odd constructor. odd __proto__. odd toString. odd valueOf. odd then. odd shape} printNl. "=> (#constructor #proto #toString #valueOf #then #shape )"
odd words printNl. "=> 171"
odd statics printNl. "=> 3"
{odd a: 0 b: 0. odd a_b: 0. odd a_b_} printNl. "=> (1 2 3 )"
(odd größe: 4) printNl. "=> 4"

"Other objects do not understand what JavaScript's objects do."
(#(#constructor #toString #valueOf #__proto__ #length #toFixed) collect: [:selector |
    ({Object new. 3. 'text'. nil. true. #(1)} select: [:each |
        [each perform: selector. true] on: MessageNotUnderstood do: [:e | false]]) size]) printNl. "=> (0 0 0 0 0 0 )"
(Object new respondsTo: #constructor) printNl. "=> false"
{Smalltalk includesKey: #constructor. Smalltalk includesKey: #__proto__. Math. globalThis} printNl. "=> (false false nil nil )"

"Text stays text."
'"); process.exit(9); ("' size printNl. "=> 23"
'\u0041\' displayNl. "=> \u0041\"
#'a b''`${1}` */' size printNl. "=> 13"
([odd perform: #'x(); process.exit(9); //'] on: Error do: [:e | #refused]) printNl. "=> #refused"
