"Choosing a handler, and what a handler can do."
Error subclass: AppError [ ]
AppError subclass: DiskError [ description [ ^'the disk is full' ] ]
Error subclass: Retryable [ isResumable [ ^true ] ]
Exception subclass: Question [ defaultAction [ ^#default ] ]

| log tries saved |
([1] on: Error do: [:e | 2]) printNl. "=> 1"
([DiskError signal. 1] on: AppError do: [:e | e messageText]) printNl. "=> 'the disk is full'"
([[AppError signal] on: DiskError do: [:e | #inner]] on: Error do: [:e | #outer]) printNl. "=> #outer"
([Error signal] on: Error do: [#noArgument]) printNl. "=> #noArgument"
([Error signal] on: Error do: [:e | e return. 2]) printNl. "=> nil"
([Error signal] on: Error do: [:e | e return: 1. 2]) printNl. "=> 1"
([nil foo] on: ZeroDivide, AppError, MessageNotUnderstood do: [:e | e class]) printNl. "=> MessageNotUnderstood"
([[1 / 0] on: Error - ZeroDivide do: [:e | #inner]] on: Error do: [:e | #outer]) printNl. "=> #outer"
([1 / 0] on: AppError do: [:e | 1] on: ZeroDivide do: [:e | 2] on: Error do: [:e | 3]) printNl. "=> 2"
([1 / 0] on: Exception do: [:e | 1] on: Error do: [:e | 2]) printNl. "=> 2"
([[1 / 0] on: nil do: [:e | #inner]] on: Error do: [:e | e class]) printNl. "=> ZeroDivide"
([[1 / 0] on: 3 do: [:e | #inner]] on: Error do: [:e | e messageText]) printNl. "=> 'did not understand #handles:'"
([Error new tag: 7; signal: 'text'] on: Error do: [:e | {e tag. e messageText. e description}]) printNl. "=> (7 'text' 'text' )"
([3 error: 'text'] ifError: [:text :signaler | {text. signaler}]) printNl. "=> ('text' 3 )"

"A program's pragmas cannot pass for the kernel's marks."
Object extend [ inner [ <frame: #handling> ^Error signal ] outer [ <frame: #handler> ^self inner ] ]
([nil outer] on: Error do: [:e | #found]) printNl. "=> #found"

"Resuming."
([(Retryable signal) + (Retryable signal)] on: Retryable do: [:e | e resume: 2]) printNl. "=> 4"
([{Warning signal}] on: Warning do: [:e | e resume]) printNl. "=> (nil )"
([Warning signal. #wrong] on: Warning do: [:e | #returned]) printNl. "=> #returned"
([[Error signal] on: Error do: [:e | e resume: 1]] on: Error do: [:e | e messageText]) displayNl. "=> Exception not resumable - #resume: failed"
{Notification signal. Question signal} printNl. "=> (nil #default )"

"Retrying."
tries := 0.
([tries := tries + 1. tries < 5000 ifTrue: [Error signal]. tries] on: Error do: [:e | e retry]) printNl. "=> 5000"
([1 / 0] on: ZeroDivide do: [:e | e retryUsing: [7]]) printNl. "=> 7"
tries := 0.
([1 / 0] on: Error do: [:e | (tries := tries + 1) < 3 ifTrue: [e retryUsing: [nil foo]]. e class]) printNl. "=> MessageNotUnderstood"

"Passing outwards."
([[Error signal] on: Error do: [:e | e pass. #wrong]] on: Error do: [:e | #outer]) printNl. "=> #outer"
([[(Warning signal) + 1] on: Warning do: [:e | e pass. #wrong]] on: Warning do: [:e | e resume: 10]) printNl. "=> 11"
([[(Warning signal) + 1] on: Warning do: [:e | e outer + 100]] on: Warning do: [:e | e resume: 10]) printNl. "=> 110"
([[(Warning signal) + 1] on: Warning do: [:e | e resume: e outer * 2]] on: Warning do: [:e | e resume: 10]) printNl. "=> 21"
([{[Warning signal] on: Warning do: [:e | e outer. e return: #inner]}] on: Warning do: [:e | e resume]) printNl. "=> (#inner )"
([{[Warning signal] on: Warning do: [:e | e outer. #wrong]}] on: Warning do: [:e | #outer]) printNl. "=> #outer"
([{Question signal}] on: Question do: [:e | e pass]) printNl. "=> (#default )"
([Question signal] on: Question do: [:e | {e outer. 1}]) printNl. "=> (#default 1 )"
([[Error signal] on: Error do: [:e | e isNested]] on: Error do: [:e | #wrong]) printNl. "=> true"
([[Error signal] on: Error do: [:e | e isNested]] on: Warning do: [:e | #wrong]) printNl. "=> false"

"A replacement is signalled from the original place, so inner handlers see it."
([[Error signal] on: Warning do: [:e | #inner]] on: Error do: [:e | e resignalAs: Warning new]) printNl. "=> #inner"
([{Error signal}] on: Error do: [:e | e resignalAs: Question new]) printNl. "=> (#default )"

"A handler's own errors go to the handlers outside it, never to itself or those inside."
([[Error signal: 'first'] on: Error do: [:e | Error signal: 'second']] on: Error do: [:e | e messageText]) printNl. "=> 'second'"
([[[AppError signal] on: ZeroDivide do: [:e | #inner]] on: AppError do: [:e | 1 / 0]] on: ZeroDivide do: [:e | #outer]) printNl. "=> #outer"
([[1 / 0] on: ZeroDivide do: [:e | nil foo] on: Error do: [:e | #sibling]] on: Error do: [:e | #outer]) printNl. "=> #outer"
([Error signal] on: Error do: [:e | [1 / 0] on: ZeroDivide do: [:z | #local]]) printNl. "=> #local"
([Error signal] on: Error do: [:e | [1 / 0] on: ZeroDivide do: [:z | e return: #both]. #wrong]) printNl. "=> #both"
([[Error signal: 'same'] on: Error do: [:e | e signal]] on: Error do: [:e | e messageText]) printNl. "=> 'same'"

"An exception outlives its handler, and can be signalled again."
saved := [Error signal: 'kept'] on: Error do: [:e | e].
([saved signal] on: Error do: [:e | e == saved]) printNl. "=> true"
([saved return: 1] on: Error do: [:e | e == saved]) printNl. "=> false"

"Only a handler that names UnhandledError sees it."
([AppError signal] on: UnhandledError do: [:e | e exception class]) printNl. "=> AppError"
([[AppError signal] on: Exception do: [:e | e pass]] on: UnhandledError do: [:e | e exception class]) printNl. "=> AppError"
([Notification signal. #quiet] on: UnhandledError do: [:e | #wrong]) printNl. "=> #quiet"
