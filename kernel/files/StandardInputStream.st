FileStream subclass: StandardInputStream [
    <comment: 'The class of stdin.'>
    <global: #stdin>
]
