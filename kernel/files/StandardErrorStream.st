FileStream subclass: StandardErrorStream [
    <comment: 'The class of stderr.'>
    <category: 'Files'>
    <global: #stderr>

    cr [ self nl ]
]
