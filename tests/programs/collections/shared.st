"Collections in the shared heap, where the primitives cannot read them, answer as private ones do."
s := 'Hello, wörld' copy asShared.
{s size. s = 'Hello, wörld'. 'Hello, wörld' = s. s hash = 'Hello, wörld' hash. s asSymbol. s < 'i'. 'i' > s} printNl.
    "=> (12 true true true #'Hello, wörld' true true )"
{s , '!'. '<' , s. s asUppercase. s indexOfSubCollection: 'wö'. s substrings: ', '. s asByteArray size. s ~ 'w.r'} printNl.
    "=> ('Hello, wörld!' '<Hello, wörld' 'HELLO, WÖRLD' 8 OrderedCollection ('Hello' 'wörld' ) 13 true )"
(s replaceFrom: 1 to: 2 with: 'Ye'; yourself) printNl. "=> 'Yello, wörld'"
Transcript showCr: s. "=> Yello, wörld"
a := #(3 1 2) copy asShared.
{a sorted. a , a. a copyFrom: 2. a sort; first} printNl. "=> ((1 2 3 ) (3 1 2 3 1 2 ) (1 2 ) 1 )"
(#[104 105 0 0] copy asShared in: [:bytes | {(bytes first: 2) asString. bytes floatAt: 1 put: 2; floatAt: 1}]) printNl.
    "=> ('hi' 2.0 )"
d := Dictionary new asShared.
1 to: 20 do: [:i | d at: i printString put: i].
{d removeKey: '7'. d at: '20'. d size. d sum} printNl. "=> (7 20 19 203 )"
((1 to: 100) asOrderedCollection asShared in: [:o | o removeAtIndex: 40; add: 0 afterIndex: 60. {o at: 40. o at: 61. o size}]) printNl.
    "=> (41 0 100 )"

"A read-only collection refuses every change."
({'ab' copy. #(1 2) copy. #[1 2] copy} collect: [:each | each makeReadOnly: true. [each replaceFrom: 1 to: 2 with: each reverse. #changed] on: Error do: [:e | e class name]]) printNl.
    "=> (#ReadOnlyObject #ReadOnlyObject #ReadOnlyObject )"
