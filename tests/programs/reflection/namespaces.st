"Globals, namespaces and pools."
"no stress: names are resolved before any code runs"
Smalltalk at: #Answer put: 42.
{Answer. Smalltalk at: #Answer. Smalltalk at: #Nothing ifAbsent: [0]. Smalltalk includesKey: #Array} printNl. "=> (42 42 0 true )"
Object subclass: Reader [ answer [ ^Answer ] ]
(Smalltalk associationAt: #Answer) value: 43.
Reader new answer printNl. "=> 43"
(Smalltalk removeKey: #Answer) printNl. "=> 43"
Reader new answer printNl. "=> nil"
{Smalltalk. Smalltalk class. Smalltalk at: #Smalltalk. Smalltalk Reader. Smalltalk.Reader} printNl. "=> (Smalltalk SystemDictionary Smalltalk Reader Reader )"
([Smalltalk at: #Nothing] on: NotFound do: [:e | e messageText]) displayNl. "=> Invalid argument #Nothing: key not found"

Smalltalk addSubspace: #Zoo.
Zoo addSubspace: #Birds.
Zoo at: #Keeper put: 'Ada'.
Namespace current: Zoo.Birds.
Object subclass: Reader [ keeper [ ^Keeper ] ]
Object subclass: #Owl.
{Reader. Owl new. Namespace current} printNl. "=> (Zoo.Birds.Reader an Owl Zoo.Birds )"
Namespace current: Smalltalk.
{Reader. Owl. Zoo.Birds.Reader new keeper. Zoo.Birds.Owl environment} printNl. "=> (Reader nil 'Ada' Zoo.Birds )"

"A nearer variable takes over once it exists."
Zoo.Birds at: #Keeper put: 'Bo'.
Zoo.Birds.Reader new keeper printNl. "=> 'Bo'"
Zoo.Birds removeKey: #Keeper.
Zoo.Birds set: #Keeper to: 'Cy'.
{Zoo.Birds.Reader new keeper. Zoo.Keeper. Zoo.Birds at: #Array. Zoo.Birds keys size} printNl. "=> ('Cy' 'Cy' Array 2 )"
{Zoo subspaces asArray. Zoo.Birds superspace. Zoo name} printNl. "=> ((Zoo.Birds ) Zoo #Zoo )"
{SystemExceptions. SystemExceptions at: #NotFound. SystemExceptions.NotFound == NotFound} printNl. "=> (SystemExceptions SystemExceptions.NotFound true )"

"Any dictionary can be a pool, and stays connected to it."
Smalltalk at: #Colours put: (Dictionary new at: #Red put: 1; yourself).
SharedPool subclass: Sizes [ Large := 100. ]
Object subclass: #Painter instanceVariableNames: '' classVariableNames: '' poolDictionaries: 'Colours Sizes' category: nil.
Painter extend [ palette [ ^{Red. Green. Large} ] fade [ Red := 0 ] ]
Painter new palette printNl. "=> (1 nil 100 )"
Colours at: #Green put: 2.
Painter new fade.
{Painter new palette. Colours at: #Red} printNl. "=> ((0 2 100 ) 0 )"
Painter sharedPools asSortedCollection asArray printNl. "=> (#Colours #Sizes )"
Object subclass: Visitor [ <import: Zoo> keeper [ ^Keeper ] ]
Visitor new keeper printNl. "=> 'Cy'"

"A class sees its superclass's namespace, and what its own namespace imports."
Smalltalk addSubspace: #Farm.
Farm import: Colours.
Namespace current: Farm [
    Zoo.Birds.Owl subclass: BarnOwl [ names [ ^{Keeper. Green} ] ]
]
Farm.BarnOwl new names printNl. "=> ('Cy' 2 )"

Reader extend [ slip [ ^Mispelt ] ]
Reader new slip.
{Undeclared includesKey: #Mispelt. Undeclared includesKey: #Reader} printNl. "=> (true false )"

"env: SKEIN_GREETING=hello"
{Smalltalk getenv: 'SKEIN_GREETING'. Smalltalk getenv: 'constructor'} printNl. "=> ('hello' nil )"
Smalltalk addFeature: #Fancy.
{Smalltalk hasFeatures: #(#Plain #Fancy). Smalltalk hasFeatures: #Plain} printNl. "=> (true false )"
Smalltalk quit: 7.
'not reached' displayNl.
"exit: 7"
