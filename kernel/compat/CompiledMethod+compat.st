"What Pharo, Smalltalk/X and early GNU Smalltalk call the parts of a method."

CompiledMethod extend [
    <alias: #MethodInfo>

    descriptor [ "A method is its own MethodInfo." ^self ]
    sourceString [ ^self sourceCode ]
    sourceFile [ ^self methodSourceFile ]
    sourcePos [ ^self methodSourcePos ]
    source [ ^self sourceCode ]
    getSource [ ^self sourceCode ]
    sourceFilename [ ^self methodSourceFile ]
    sourcePosition [ ^self methodSourcePos ]
    category [ ^self methodCategory ]
    category: aString [ self methodCategory: aString ]
    protocol [ ^self methodCategory ]
    protocolName [ ^self methodCategory ]
    protocol: aString [ self methodCategory: aString ]
    methodComment [ ^self comment ]
    containingClass [ ^self isInstalled ifTrue: [self methodClass] ]
    mclass [ ^self containingClass ]
    who [ ^self isInstalled ifTrue: [{self methodClass. self selector}] ]
    whoString [ ^self isInstalled ifTrue: [self methodClass name , ' ' , self selector] ifFalse: ['unboundMethod'] ]
    arguments [ ^self argumentNames ]
    temporaries [ ^self temporaryNames ]
    methodArgNames [ ^self argumentNames ]
    methodVarNames [ ^self temporaryNames ]
    methodArgAndVarNames [ ^self argumentNames , self temporaryNames ]
    tempNames [ ^self methodArgAndVarNames ]
    argumentCount [ ^self numArgs ]
    numberOfMethodArgs [ ^self numArgs ]
    numberOfMethodVars [ ^self numTemps ]
    sends: selector [ ^self sendsSelector: selector ]
    messagesSent [ ^self messages ]
    referencesGlobal: name [ ^self usesVariable: name ]
    hasLiteral: anObject [ ^self refersTo: anObject ]
    hasPrimitiveCode [ ^self hasPragmaNamed: #primitive: ]
    isPrimitive [ ^self hasPrimitiveCode ]
    parseTree [ ^self ast ]
    methodParseNode [ ^self ast ]
    setToPublic [ self privacy: #public ]
    setToPrivate [ self privacy: #private ]
    setToProtected [ self privacy: #protected ]
    setPublic [ self setToPublic ]
    setPrivate [ self setToPrivate ]
    setProtected [ self setToProtected ]
    removeFromSystem [ self methodClass removeSelector: self selector ]

    valueWithReceiver: anObject arguments: anArray selector: selector [
        ^self valueWithReceiver: anObject arguments: anArray
    ]
]

Object extend [
    withArgs: anArray executeMethod: aMethod [
        ^aMethod valueWithReceiver: self withArguments: anArray
    ]
]
