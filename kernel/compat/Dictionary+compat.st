Dictionary extend [
    Dictionary class >> newFromPairs: keysAndValues [
        | result |
        result := self new.
        keysAndValues pairsDo: [:key :value | result at: key put: value].
        ^result
    ]

    Dictionary class >> withKeysAndValues: keysAndValues [ ^self newFromPairs: keysAndValues ]

    Dictionary class >> newFromKeys: keys andValues: values [
        ^self withAll: (keys asArray with: values collect: [:key :value | key -> value])
    ]

    Dictionary class >> withKeys: keys andValues: values [ ^self newFromKeys: keys andValues: values ]

    at: key ifPresent: presentBlock ifAbsent: absentBlock [
        ^presentBlock cull: (self at: key ifAbsent: [^absentBlock value])
    ]

    at: key ifPresent: presentBlock ifAbsentPut: absentBlock [
        ^self at: key ifPresent: presentBlock ifAbsent: [self at: key put: absentBlock value]
    ]

    at: key update: aBlock [ ^self at: key put: (aBlock value: (self at: key)) ]

    at: key update: aBlock initial: initial [
        "initial is the value for a new key, or a block that answers it."
        ^self at: key put: (self at: key ifPresent: aBlock ifAbsent: [initial value])
    ]

    at: key at: innerKey [ ^(self at: key) at: innerKey ]

    at: key at: innerKey put: anObject [ ^(self at: key ifAbsentPut: [self copyEmpty]) at: innerKey put: anObject ]

    at: key at: innerKey ifAbsent: aBlock [ ^(self at: key ifAbsent: [^aBlock value]) at: innerKey ifAbsent: aBlock ]

    at: key at: innerKey ifAbsentPut: aBlock [
        ^(self at: key ifAbsentPut: [self copyEmpty]) at: innerKey ifAbsentPut: aBlock
    ]

    keyAtIdentityValue: anObject [ ^self keyAtIdentityValue: anObject ifAbsent: [nil] ]

    keyAtIdentityValue: anObject ifAbsent: aBlock [
        ^(self associations detect: [:each | each value == anObject] ifNone: [^aBlock value]) key
    ]

    includesValue: anObject [ ^self includes: anObject ]

    includesIdentity: anObject [ ^self identityIncludes: anObject ]

    keysSortedSafely [ ^self keys asArray sort: [:a :b | a printString <= b printString] ]

    valuesDo: aBlock [ self do: aBlock ]

    associationsSelect: aBlock [ ^self copyEmpty addAll: (self associations select: aBlock); yourself ]

    keysSelect: aBlock [ ^self associationsSelect: [:each | aBlock value: each key] ]

    keysAndValuesCollect: aBlock [
        ^self copyEmpty
            addAll: (self associations collect: [:each | each key -> (aBlock value: each key value: each value)]);
            yourself
    ]

    keysAndValuesRemove: aBlock [
        self keysAndValuesDo: [:key :value | (aBlock value: key value: value) ifTrue: [self removeKey: key]]
    ]

    union: aDictionary [ ^self , aDictionary ]

    intersection: aDictionary [ ^self associationsSelect: [:each | aDictionary includesAssociation: each] ]

    difference: aDictionary [ ^self associationsSelect: [:each | (aDictionary includesAssociation: each) not] ]
]
