IOError subclass: NetworkError [
    <comment: 'A connection could not be made, or it broke.'>
    <category: 'Network'>
]
