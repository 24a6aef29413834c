Character extend [
    Character class >> escape [ ^self esc ]

    Character class >> null [ ^self nul ]

    Character class >> linefeed [ ^self lf ]

    Character class >> return [ ^self cr ]

    Character class >> delete [ ^self value: 127 ]

    Character class >> nbsp [ ^self value: 160 ]

    Character class >> alphabet [ ^($a to: $z) asString ]

    Character class >> separators [ ^{self space. self cr. self tab. self lf. self newPage} ]

    charCode [ ^self value ]

    asUnicode [ ^self value ]

    lowercase [ ^self asLowercase ]

    uppercase [ ^self asUppercase ]

    isAlphabetic [ ^self isLetter ]

    isLetterOrDigit [ ^self isAlphaNumeric ]

    isAscii [ ^self value < 128 ]

    isDecimalDigit [ ^self asString ~ '\p{Nd}' ]

    isSpaceSeparator [ ^self asString ~ '\p{Zs}' ]

    isOpenPunctuation [ ^self asString ~ '\p{Ps}' ]

    isClosePunctuation [ ^self asString ~ '\p{Pe}' ]

    isCasedLetter [ ^self isUppercase or: [self isLowercase] ]

    isHexDigit [ ^self isDigit: 16 ]

    isLineEnd [ ^self == Character lf or: [self == Character cr] ]

    tokenish [ ^self isAlphaNumeric or: ['_:' includes: self] ]

    isControl [ ^self value < 32 or: [self value between: 127 and: 159] ]

    isSpecial [ ^'+-*/\<>=~@%|&?!,' includes: self ]

    sameAs: aCharacter [ ^self asLowercase == aCharacter asLowercase ]

    + offset [ ^Character value: self value + offset ]

    - other [ ^other isCharacter ifTrue: [self value - other value] ifFalse: [self + other negated] ]

    to: last [ ^(self value to: last value) collect: [:code | Character value: code] ]

    to: last do: aBlock [ (self to: last) do: aBlock ]

    join: parts [ ^self asString join: parts ]

    split: aString [ ^aString splitOn: self ]
]
