Error subclass: JsonError [
    <comment: 'A text is not JSON, or an object has no form in JSON.'>
    <category: 'JSON'>
]
