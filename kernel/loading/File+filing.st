File extend [
    fileIn [ ^FileStream fileIn: self name ]
]
