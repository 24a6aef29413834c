String extend [
    asFileReference [ ^self asFile ]
    asFilename [ ^self asFile ]
]
