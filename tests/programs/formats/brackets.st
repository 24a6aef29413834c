#!/usr/bin/env skein
Object subclass: Shape [
    | name |
    <comment: 'Something with an area.'>
    <category: 'Geometry'>

    Made := 0.
    Unit := Made + 1.

    Shape class [
        | latest |
        latest [ ^latest ]
    ]

    Shape class >> named: aString [
        Made := Made + Unit.
        ^latest := self new name: aString
    ]

    Shape class >> made [ ^Made ]
    name: aString [ <category: 'accessing'> name := aString ]
    name [ ^name ]
    | other [ ^name , '|' , other name ]
]

((Shape named: 'a') | (Shape named: 'b')) displayNl. "=> a|b"
Shape made printNl. "=> 2"
Shape latest name displayNl. "=> b"
Shape comment displayNl. "=> Something with an area."
(Shape >> #name:) methodCategory displayNl. "=> accessing"

"An extension adds variables and methods, and live instances follow."
Shape extend [
    | sides |
    sides [ ^sides ifNil: [0] ]
]
Shape class extend [ plural [ ^self name , 's' ] ]
Shape >> isShape [ ^true ]
Shape class >> zero [ ^0 ]
Shape latest sides printNl. "=> 0"
Shape plural displayNl. "=> Shapes"
{Shape latest isShape. Shape zero} printNl. "=> (true 0 )"

"A second definition replaces the instance variables and keeps the methods."
Object subclass: Shape [ | name colour | ]
Shape instVarNames printNl. "=> (#name #colour )"
Shape latest name displayNl. "=> b"

Object subclass: Row [
    <shape: #pointer>
    Object >> isRow [ ^false ]
]
3 isRow printNl. "=> false"
(Row new: 3) size printNl. "=> 3"

nil subclass: Echo [ doesNotUnderstand: aMessage [ ^aMessage selector ] ]
Echo basicNew anything printNl. "=> #anything"

Namespace current: Outer [
    Object subclass: Node [ where [ ^'outer' ] ]
    Limit := 10.
    Namespace current: Inner [
        Node subclass: Leaf [ limit [ ^Limit ] ]
    ]
]
Outer.Inner.Leaf new limit printNl. "=> 10"
Outer.Node new where displayNl. "=> outer"
(Smalltalk includesKey: #Leaf) printNl. "=> false"

Object subclass: Gauge [ <import: Outer> limit [ ^Limit ] ]
Gauge new limit printNl. "=> 10"

"Top-level variables last to the end, and declare themselves."
| kept |
kept := 1.
Eval [ | local | local := 2. undeclared := kept + local ]
| kept another |
{kept. undeclared. local} printNl. "=> (1 3 nil )"
later := [definedAfterwards].
definedAfterwards := 4.
later value printNl. "=> 4"

"A return ends only its own statement."
^5.
'end' displayNl "=> end"
