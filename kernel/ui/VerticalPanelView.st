PanelView subclass: VerticalPanelView [
    <comment: 'Puts its views in a column.'>

    kind [
        <category: 'private'>
        ^#column
    ]
]
