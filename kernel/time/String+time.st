String extend [
    asDate [ ^Date readFrom: self ]
    asTime [ ^Time readFrom: self ]
    asDateTime [ ^DateTime readFrom: self ]
    asDuration [ ^Duration readFrom: self ]
]
