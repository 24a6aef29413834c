Chart subclass: TimelineChart [
    <comment: 'A lane for each series, which is the darker the nearer its values are to 1.'>

    kind [
        <category: 'private'>
        ^#timeline
    ]
]
