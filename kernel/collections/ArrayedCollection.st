SequenceableCollection subclass: ArrayedCollection [
    <comment: 'A sequence whose size is fixed when it is made.'>

    ArrayedCollection class >> new [ ^self new: 0 ]

    ArrayedCollection class >> new: size withAll: anObject [ ^(self new: size) atAllPut: anObject; yourself ]

    ArrayedCollection class >> withAll: aCollection [
        | result |
        result := self new: aCollection size.
        aCollection doWithIndex: [:each :index | result at: index put: each].
        ^result
    ]

    ArrayedCollection class >> with: a [ ^(self new: 1) at: 1 put: a; yourself ]

    ArrayedCollection class >> with: a with: b [ ^(self new: 2) at: 1 put: a; at: 2 put: b; yourself ]

    ArrayedCollection class >> with: a with: b with: c [
        ^(self new: 3) at: 1 put: a; at: 2 put: b; at: 3 put: c; yourself
    ]

    ArrayedCollection class >> join: collections [ ^self join: collections separatedBy: #() ]

    ArrayedCollection class >> join: collections separatedBy: separator [
        ^self streamContents: [:stream |
            collections do: [:each | stream nextPutAll: each] separatedBy: [stream nextPutAll: separator]]
    ]

    size [ ^self basicSize ]

    add: anObject [ ^self shouldNotImplement ]

    remove: anObject ifAbsent: aBlock [ ^self shouldNotImplement ]

    collect: aBlock [
        | result |
        result := self copyEmpty.
        1 to: self size do: [:index | result at: index put: (aBlock value: (self at: index))].
        ^result
    ]

    select: aBlock [
        | result count |
        result := self copyEmpty.
        count := 0.
        self do: [:each | (aBlock value: each) ifTrue: [result at: (count := count + 1) put: each]].
        ^result copyFrom: 1 to: count
    ]

    , aCollection [
        | tail |
        aCollection isCollection ifFalse: [^WrongClass signalOn: aCollection mustBe: Collection].
        tail := aCollection isSequenceable ifTrue: [aCollection] ifFalse: [aCollection asArray].
        ^(self copyGrownTo: self size + tail size)
            replaceFrom: self size + 1 to: self size + tail size with: tail startingAt: 1;
            yourself
    ]

    copyEmpty [ ^self copyEmpty: self size ]

    copyEmpty: size [ ^self species new: size ]

    copyFrom: start to: stop [
        | count |
        self checkFrom: start to: stop.
        count := stop - start + 1.
        ^(self copyEmpty: count) replaceFrom: 1 to: count with: self startingAt: start; yourself
    ]

    asOrderedCollection [ ^(OrderedCollection new: self size) addAll: self; yourself ]

    copyWith: anObject [ ^(self copyGrownTo: self size + 1) at: self size + 1 put: anObject; yourself ]

    reverse [
        | result size |
        size := self size.
        result := self copyEmpty.
        1 to: size do: [:index | result at: index put: (self at: size - index + 1)].
        ^result
    ]

    storeOn: aStream [
        aStream nextPutAll: '(('; print: self class; nextPutAll: ' new: '; print: self size; nextPut: $).
        self keysAndValuesDo: [:index :each |
            aStream nextPutAll: ' at: '; print: index; nextPutAll: ' put: '; store: each; nextPut: $;].
        aStream nextPutAll: ' yourself)'
    ]

    copyGrownTo: newSize [
        <category: 'private'>
        ^(self copyEmpty: newSize) replaceFrom: 1 to: self size with: self startingAt: 1; yourself
    ]

    copyWithElements: aCollection [
        <category: 'private'>
        ^self species withAll: aCollection
    ]

    newBufferStream [
        <category: 'private'>
        ^WriteStream on: self copyEmpty
    ]

    copyFromBuffer: aStream [
        <category: 'private'>
        ^aStream contents
    ]
]
