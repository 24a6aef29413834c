View subclass: PanelView [
    | horizontalLayout verticalLayout |
    <comment: 'Puts its views side by side, and starts a new line when one is full. A layout is #left or #top, #right or #bottom, #center, #spread or #fit; a Space at the end of the name is ignored.'>

    horizontalLayout: aSymbol [
        horizontalLayout := aSymbol.
        self invalidate
    ]

    verticalLayout: aSymbol [
        verticalLayout := aSymbol.
        self invalidate
    ]

    kind [
        <category: 'private'>
        ^#flow
    ]

    describeOn: state [
        <category: 'private'>
        super describeOn: state.
        state at: #placed put: false; at: #horizontal put: horizontalLayout; at: #vertical put: verticalLayout
    ]
]
