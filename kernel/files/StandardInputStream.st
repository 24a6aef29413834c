FileStream subclass: StandardInputStream [
    <comment: 'The class of stdin.'>
    <category: 'Files'>
    <global: #stdin>
]
