'From Squeak3.8 of ''5 May 2005'' [latest update: #6665] on 1 June 2005 at 9:00:00 am'!
Object subclass: #Counter
	instanceVariableNames: 'count'
	classVariableNames: 'Step'
	poolDictionaries: ''
	category: 'Demo'!
!Counter commentStamp: '<historical>' prior: 0!
It's a "counter: no code here, so nothing has to balance!!!
]style[(10 2)f1,f1b!

!Counter methodsFor: 'counting' stamp: 'xy 6/1/2005 08:59'!
increment
	"Count one more!!"
	count _ count + Step!
reset
	count_0! !

!Counter methodsFor: 'printing' stamp: 'xy 6/1/2005 08:59'!
shout
	^ 'count_is!! ' , count printString , (String with: $!!)! !

!Counter methodsFor: 'private' stamp: ''!
step
	<primitive: 999>
	^ Step! !

"-- -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- "!

Counter class
	instanceVariableNames: 'instances'!

!Counter class methodsFor: 'class initialization' stamp: 'xy 6/1/2005 09:00'!
initialize
	Step _ 2! !

!Counter reorganize!
('counting' increment reset)
!

Counter initialize!

| counter |
counter _ Counter new.
((counter reset; increment; shout) copyReplacing: (Character value: 33) withObject: $.) displayNl "=> count_is. 2."!
Counter new step printNl "=> 2"!
Counter comment size printNl "=> 57"!
(Counter >> #reset) methodCategory displayNl "=> counting"!
| counter |
counter printNl "=> nil"!

"no stress: it tests the reader alone"
