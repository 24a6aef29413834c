IOError subclass: LimitExceeded [
    <comment: 'A line, a body or a read is larger than its limit allows. The text names the limit.'>
    <category: 'Files'>
]
