Error subclass: IOError [
    <comment: 'Something went wrong between the program and the world outside. Trouble with files is a FileError instead, as in GNU Smalltalk.'>
    <category: 'Files'>
]
