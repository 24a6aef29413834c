ArrayedCollection subclass: WordArray [
    <shape: #word>
    <comment: 'A fixed number of unsigned 32-bit integers.'>
]
