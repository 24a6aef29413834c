"`super` starts the search above the class that holds the method, whatever the receiver's class."
Object subclass: Top [
    Top class >> label [ ^'top' ]
    Top class >> make [ ^self new ]
    name [ ^'top' ]
    who [ ^self name ]
    + other [ ^'top plus' ]
    value: x [ ^x ]
    doesNotUnderstand: message [ ^'top missed ' , message selector ]
]
Top subclass: Middle [
    Middle class >> label [ ^'middle, ' , super label ]
    name [ ^'middle, ' , super name ]
    inBlock [ ^[[super name] value] ]
    cascade [ ^super value: 1; name ]
    plus [ ^super + 1 ]
    missing [ ^super zork ]
    identity [ ^super yourself == self ]
    superClass [ ^super class ]
    superIsNil [ ^super isNil ]
    + other [ ^'middle plus' ]
    zork [ ^'wrong' ]
]
Middle subclass: Gap [ ]
Gap subclass: Bottom [
    Bottom class >> label [ ^'bottom, ' , super label ]
    Bottom class >> make [ ^super make ]
    Bottom class >> printString [ ^'the ' , super printString ]
    name [ ^'bottom, ' , super name ]
    isNil [ ^#wrong ]
]

| bottom |
bottom := Bottom new.
bottom who displayNl. "=> bottom, middle, top"
bottom inBlock value displayNl. "=> top"
bottom cascade displayNl. "=> top"
bottom plus displayNl. "=> top plus"
bottom missing displayNl. "=> top missed zork"
bottom identity printNl. "=> true"
bottom superClass name displayNl. "=> Bottom"
bottom superIsNil printNl. "=> false"
Bottom label displayNl. "=> bottom, middle, top"
Bottom make class name displayNl. "=> Bottom"
Bottom printNl. "=> the Bottom"

"A method added in between is found by sends that have already run."
Gap extend [ name [ ^'gap, ' , super name ] ]
bottom who displayNl. "=> bottom, gap, middle, top"
Gap removeSelector: #name.
bottom who displayNl. "=> bottom, middle, top"

"Numbers, nil and booleans have superclasses like anything else."
Object extend [ chain [ ^'object' ] ]
Number extend [ chain [ ^'number, ' , super chain ] ]
SmallInteger extend [ chain [ ^'small, ' , super chain ] ]
UndefinedObject extend [ chain [ ^'nil, ' , super chain ] ]
3 chain displayNl. "=> small, number, object"
2.5 chain displayNl. "=> number, object"
(2 raisedTo: 80) chain displayNl. "=> number, object"
nil chain displayNl. "=> nil, object"
true chain displayNl. "=> object"
