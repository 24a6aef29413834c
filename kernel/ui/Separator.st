View subclass: Separator [
    <comment: 'A horizontal line.'>

    kind [
        <category: 'private'>
        ^#separator
    ]
]
