Object subclass: JsonEncoder [
    | depth |
    <comment: 'Reduces an object to the tree that the primitives write: nil, Booleans, Integers, Floats, Strings, Arrays and JsonMembers.'>
    <category: 'private'>

    initialize [ depth := 0 ]

    treeFor: anObject [
        | tree |
        (anObject isString or: [anObject isInteger or: [anObject isNil or: [anObject isBoolean]]]) ifTrue: [^anObject].
        anObject isFloat ifTrue: [^anObject isFinite ifTrue: [anObject] ifFalse: [self treeForUnfit: anObject]].
        depth >= self maxDepth ifTrue: [^self treeForTooDeep: anObject].
        depth := depth + 1.
        tree := self treeForCompound: anObject.
        depth := depth - 1.
        ^tree
    ]

    treeForCompound: anObject [
        (anObject respondsTo: #asJsonValue) ifTrue: [^self treeFor: anObject asJsonValue].
        anObject isNumber ifTrue: [^self treeFor: anObject asFloat].
        anObject isCharacter ifTrue: [^anObject asString].
        anObject isAssociation ifTrue: [^self membersFor: {anObject}].
        anObject isDictionary ifTrue: [^self membersFor: anObject associations].
        anObject isCollection ifFalse: [^self treeForUnfit: anObject].
        (anObject notEmpty and: [anObject allSatisfy: [:each | each isAssociation]])
            ifTrue: [^self membersFor: anObject].
        ^anObject asArray collect: [:each | self treeFor: each]
    ]

    membersFor: associations [
        | members index |
        members := JsonMembers new: associations size * 2.
        index := 0.
        associations do: [:each |
            members at: index + 1 put: (self nameFor: each key); at: index + 2 put: (self treeFor: each value).
            index := index + 2].
        ^members
    ]

    nameFor: key [
        key isString ifTrue: [^key].
        (key isNumber or: [key isCharacter]) ifTrue: [^key displayString].
        ^self nameForUnfit: key
    ]

    maxDepth [ ^1000 ]

    nameForUnfit: key [ ^JsonError signal: 'a key in JSON must be text or a number, not ' , key printString ]

    treeForUnfit: anObject [
        anObject isFloat ifTrue: [^JsonError signal: 'JSON has no number ' , anObject printString].
        ^JsonError signal: 'cannot write ' , anObject class name , ' as JSON; give it a method #asJsonValue'
    ]

    treeForTooDeep: anObject [
        ^JsonError signal: 'cannot write JSON nested more than %1 deep; does the %2 contain itself?'
            % {self maxDepth. anObject class name}
    ]
]
