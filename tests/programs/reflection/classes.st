"Asking classes about themselves, and changing them under their instances."
Object subclass: #Shape
    instanceVariableNames: 'name sides'
    classVariableNames: 'Count'
    poolDictionaries: ''
    category: 'Drawing'.
Shape subclass: #Square instanceVariableNames: 'length' classVariableNames: '' package: 'Drawing'.
Shape comment: 'A figure.'.
Shape createGetMethod: 'name'; createSetMethod: 'name'; createGetMethod: 'sides' default: '2 + 2'.
Square compile: 'length ^length'; compile: 'length: n [ length := n ]' classified: 'accessing'.

| square |
square := Square new name: 'box'; length: 3; yourself.
{Square name. Square class name. Square superclass. Square category. Shape comment} printNl. "=> (#Square 'Square class' Shape 'Drawing' 'A figure.' )"
{Square instVarNames. Square allInstVarNames. Square instSize} printNl. "=> ((#length ) (#name #sides #length ) 3 )"
Square allSuperclasses asArray printNl. "=> (Shape Object )"
{Shape subclasses asArray. Square inheritsFrom: Object. Shape inheritsFrom: Shape} printNl. "=> ((Square ) true false )"
(Number allSubclasses includes: SmallInteger) printNl. "=> true"
Square selectors asSortedCollection asArray printNl. "=> (#length #length: )"
{Square canUnderstand: #name. Square includesSelector: #name. Square whichClassIncludesSelector: #name} printNl. "=> (true false Shape )"
{square respondsTo: #length. square isKindOf: Shape. square isMemberOf: Shape. square isKindOf: 3} printNl. "=> (true true false false )"
(Square whichCategoryIncludesSelector: #length:) printNl. "=> 'accessing'"
{(Square whichSelectorsAssign: 'length') asArray. (Square whichSelectorsAccess: 'name') asArray} printNl. "=> ((#length: ) () )"
{square sides. square instVarAt: 1. square instVarNamed: #length} printNl. "=> (4 'box' 3 )"
square instVarNamed: 'length' put: 5.
square storeString displayNl. "=> (Square basicNew instVarAt: 1 put: 'box'; instVarAt: 2 put: 4; instVarAt: 3 put: 5; yourself)"
(Object evaluate: square storeString) length printNl. "=> 5"
Shape printHierarchy.
"=> Shape"
"=>     Square"

"Variables come and go; those that stay keep their values."
Shape addInstVarName: #colour; removeInstVarName: #sides.
Shape compile: 'colour ^colour'; compile: 'colour: c colour := c'.
{square name. square colour. square length. Square allInstVarNames} printNl. "=> ('box' nil 5 (#name #colour #length ) )"
square colour: #red.
Shape removeInstVarName: #colour; addInstVarName: #colour.
square colour printNl. "=> nil"
Object subclass: #Shape instanceVariableNames: 'weight name' classVariableNames: 'Count Limit' poolDictionaries: '' category: 'Drawing'.
{square name. square class superclass == Shape. square instVarAt: 2} printNl. "=> ('box' true 'box' )"

Shape addInstVarName: #length.
{square length. square instVarAt: 3} printNl. "=> (5 nil )"

Object subclass: Solid [ | depth | depth [ ^depth ] name [ ^'solid' ] ]
Square superclass: Solid.
{square name. square depth. square length. Shape subclasses size} printNl. "=> ('solid' nil 5 0 )"
([Solid superclass: Square] on: Error do: [:e | e messageText]) printNl. "=> 'Solid cannot inherit from itself'"

"Class variables and class-instance variables."
Shape class compile: 'count ^Count'; compile: 'extra ^Extra'.
Shape classPool at: #Count put: 7.
{Shape count. Shape extra} printNl. "=> (7 nil )"
Shape addClassVarName: #Extra value: [8].
{Shape extra. Shape classVarNames asSortedCollection asArray} printNl. "=> (8 (#Count #Extra #Limit ) )"
Shape class instanceVariableNames: 'default'.
Shape class compile: 'default ^default ifNil: [default := self new]'.
(Shape default == Shape default) printNl. "=> true"

"Indexed instances."
Object variableSubclass: #Row instanceVariableNames: 'label' classVariableNames: '' poolDictionaries: '' category: nil.
Object variableByteSubclass: #Blob instanceVariableNames: '' classVariableNames: '' poolDictionaries: '' category: nil.
{Row shape. Row isVariable. Blob isBytes. Blob isPointers. Shape isFixed. Blob kindOfSubclass} printNl. "=> (#pointer true true false true 'variableByteSubclass:' )"
((Row new: 2) at: 2 put: #x; storeString) displayNl. "=> ((Row basicNew: 2) instVarAt: 1 put: nil; basicAt: 1 put: nil; basicAt: 2 put: #x; yourself)"
(((Blob new: 3) at: 1 put: 255; copy) at: 1) printNl. "=> 255"
