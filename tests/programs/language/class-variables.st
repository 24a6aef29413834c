"Class variables are shared down the hierarchy; each class has its own class-instance variables."
Object subclass: Animal [
    | name |
    Count := 0.
    Animal class [
        | made |
        new [ Count := Count + 1. made := self made + 1. ^super new ]
        made [ ^made ifNil: [0] ]
        count [ ^Count ]
    ]
    count [ ^Count ]
    counter [ ^[Count := Count + 100] ]
]
Animal subclass: Dog [
    Tricks := OrderedCollection new.
    Dog class >> tricks [ ^Tricks ]
    learn: trick [ Tricks add: trick ]
    reset [ Count := 0 ]
]

Animal new. Dog new. Dog new.
{Animal count. Dog count. Animal made. Dog made} printNl. "=> (3 3 1 2 )"
Dog new counter value printNl. "=> 104"
Dog new reset; learn: #sit.
Animal count printNl. "=> 0"
Dog tricks asArray printNl. "=> (#sit )"

"A class variable hides a global of the same name."
Smalltalk at: #Tricks put: #global.
Dog tricks size printNl. "=> 1"

"A method may name a global that does not exist yet."
Animal extend [ later [ ^Later ] ]
Animal new later printNl. "=> nil"
Smalltalk at: #Later put: 42.
Animal new later printNl. "=> 42"

Dog class class printNl. "=> Metaclass"
Dog class superclass printNl. "=> Animal class"
Object class superclass printNl. "=> Class"
(Metaclass class class == Metaclass) printNl. "=> true"
Object superclass printNl. "=> nil"
