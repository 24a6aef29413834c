WeakReference subclass: WeakValueEntry [
    | key |
    <comment: 'An entry of a WeakValueDictionary.'>
    <category: 'private'>

    key [ ^key ]
    key: anObject [ key := anObject ]
]
