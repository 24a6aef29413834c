"
A queue that says ""no"" when it is full.
"
Class {
	#name : 'Buffer',
	#superclass : 'Object',
	#instVars : [
		'items',
		'limit'
	],
	#classVars : [
		'DefaultLimit'
	],
	#classInstVars : [
		'made'
	],
	#category : 'Demo-Queues',
	#package : 'Demo',
	#tag : 'Queues'
}

{ #category : 'class initialization' }
Buffer class >> initialize [
	DefaultLimit := 2.
	made := 0
]

{ #category : #accessing }
Buffer class >> made [
	^ made
]

{ #category : #initialization }
Buffer >> initialize [
	items := OrderedCollection new.
	limit := DefaultLimit
]

{ #category : #adding }
Buffer >> add: anObject [
	"A bracket in a comment ] or a literal does not end the method."
	items size = limit ifTrue: [ ^ 'no ]' , (String with: $]) ].
	^ items add: anObject
]

Class { #name : #Cells, #superclass : #Object, #type : #variable, #category : #'Demo-Queues' }

Extension { #name : #Integer }

{ #category : #'*Demo' }
Integer >> double [
	^ self * 2
]

Buffer made printNl. "=> 0"
(Buffer new add: 1; add: 2; add: 3) displayNl. "=> no ]]"
(Buffer comment = 'A queue that says "no" when it is full.') printNl. "=> true"
Buffer category displayNl. "=> Demo-Queues"
(Cells new: 2) size double printNl. "=> 4"
(Integer >> #double) methodCategory displayNl. "=> *Demo"

"no stress: it tests the reader alone"
