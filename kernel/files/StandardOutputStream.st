FileStream subclass: StandardOutputStream [
    <comment: 'The class of stdout, which stays in order with the Transcript.'>
    <category: 'Files'>
    <global: #stdout>
    <global: #Stdout>

    cr [ self nl ]
]
