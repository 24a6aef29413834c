PanelView subclass: HorizontalPanelView [
    <comment: 'Puts its views in a row.'>

    kind [
        <category: 'private'>
        ^#row
    ]
]
