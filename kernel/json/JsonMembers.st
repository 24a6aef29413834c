Array subclass: JsonMembers [
    <comment: 'A JSON object as the primitives see it, since they cannot work with a Dictionary: keys and values in turn.'>
    <category: 'private'>
    <shape: #pointer>
]
