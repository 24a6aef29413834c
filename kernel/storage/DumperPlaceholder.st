Object subclass: DumperPlaceholder [
    | proxy |
    <comment: 'Private to StoreReader: stands in a loaded graph until its proxy has been asked for the object.'>
    <category: 'private'>

    proxy [ ^proxy ]
]
