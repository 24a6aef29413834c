Number extend [
    @ y [ ^Point x: self y: y ]
    asPoint [ ^Point x: self y: self ]
    asRectangle [ ^self asPoint asRectangle ]
]
