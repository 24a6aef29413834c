Dictionary extend [
    Dictionary class >> privateFromPairs: anArray [
        "anArray holds keys and values in turn, which is how primitives answer a table."
        <category: 'private'>
        | result |
        result := self new.
        1 to: anArray size by: 2 do: [:index | result at: (anArray at: index) put: (anArray at: index + 1)].
        ^result
    ]
]
