"{ Package: 'demo:vault' }"

"{ NameSpace: Smalltalk }"

Object subclass:#Vault
	instanceVariableNames:'secret'
	classVariableNames:''
	poolDictionaries:''
	category:'Demo'
!

!Vault class methodsFor:'documentation'!

documentation
"
    Keeps a secret.
"
! !

!Vault methodsFor:'accessing'!

open
    "/ a comment that ends with its line, whatever 'it holds
    "/ even one " quote
    ^ self key
! !

!Vault privateMethodsFor:'private'!

key
    ^ 42
! !

!Vault ignoredMethodsFor:'old'!

open
    ^ this isn't read
! !

Vault new open printCR! "=> 42"
([Vault new key] on: Error do: [:error | error messageText]) printCR! "=> Vault>>key is private"

"no stress: it tests the reader alone"
