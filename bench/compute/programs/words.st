"Strings: write a text on a stream, split it, and count its words in a Dictionary."

Object subclass: Program [
    text [
        | syllables stream seed |
        syllables := #('ka' 'lo' 'mi' 'ren' 'to' 'shu' 'va' 'nel').
        stream := WriteStream on: String new.
        seed := 1.
        100000 timesRepeat: [
            seed := seed * 75 + 74 \\ 65537.
            stream
                nextPutAll: (syllables at: seed \\ 8 + 1);
                nextPutAll: (syllables at: seed // 8 \\ 8 + 1);
                print: seed \\ 37;
                space].
        ^stream contents
    ]

    run [
        | counts total |
        counts := Dictionary new.
        (self text subStrings: ' ') do: [:word | counts at: word put: (counts at: word ifAbsent: [0]) + 1].
        total := 0.
        counts keysAndValuesDo: [:word :count | total := total + ((word asUppercase , '!') size * count * count)].
        ^total
    ]
]
