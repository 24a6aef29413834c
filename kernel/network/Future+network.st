Future extend [
    asHttpResponse [ ^self value asHttpResponse ]
]
