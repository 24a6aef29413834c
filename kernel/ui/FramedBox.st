LabelledView subclass: FramedBox [
    <comment: 'A frame with a title around other views.'>

    kind [
        <category: 'private'>
        ^#frame
    ]
]
