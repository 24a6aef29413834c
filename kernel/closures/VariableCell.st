Object subclass: VariableCell [
    | value |
    <category: 'private'>
    <comment: 'I hold a variable that a block and its surroundings both use and that changes. Only compiled code sees me.'>
]
