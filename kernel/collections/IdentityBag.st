Bag subclass: IdentityBag [
    <comment: 'A Bag that tells its elements apart with ==.'>

    contentsClass [
        <category: 'private'>
        ^IdentityDictionary
    ]
]
