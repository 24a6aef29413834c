"GNU Smalltalk ends chunks with a bang, but does not double the others."
Object subclass: #Greeter
    instanceVariableNames: ''
    classVariableNames: ''
    poolDictionaries: ''
    category: nil !

!Greeter methodsFor: 'greeting'!

greet
    "Hello!"
    ^'Hello!', (String with: $!), '!!'
!

nothing
    "Only a comment."
!!

Greeter new greet displayNl! "=> Hello!!!!"
((Greeter sourceCodeAt: #nothing) endsWith: 'comment."') printNl! "=> true"

!Greeter methodsFor: 'old'
    ifTrue: (Greeter includesSelector: #greet) not!
greet ^'replaced'! !

!Greeter class methodsFor: 'new' ifFeatures: #(Skein)!
isNew ^true! !

!Greeter methods!
wave ^'o/'! !

{Greeter new greet first. Greeter isNew. Greeter new wave} printNl! "=> ($H true 'o/' )"
