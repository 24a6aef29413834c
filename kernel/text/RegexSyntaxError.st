Error subclass: RegexSyntaxError [
    <comment: 'The source of a regular expression is malformed.'>
]
