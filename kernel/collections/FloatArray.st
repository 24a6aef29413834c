ArrayedCollection subclass: FloatArray [
    <shape: #double>
    <alias: #Float64Array>
    <alias: #DoubleArray>
    <comment: 'A fixed number of Floats, stored compactly.'>

    at: index put: aNumber [ ^self basicAt: index put: aNumber asFloat ]
]
