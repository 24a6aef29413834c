"Value models, selections and converters, without a screen."
"no stress optimize: optimizing hundreds of methods that run once takes seconds."
failureOf := [:block | (block on: Error do: [:error | error class name , ': ' , error messageText]) displayNl].
heard := OrderedCollection new.
Object subclass: Listener [ | log | log: aCollection [ log := aCollection ] update: aspect with: argument [ log add: aspect -> argument ] ping [ log add: #ping ] ]
listener := Listener new log: heard.
news := [heard removeFirst: heard size].

holder := 1 asValue.
holder addDependent: listener; onChangeSend: #ping to: listener; value: 2; value: 2; setValue: 3.
news value printNl. "=> (#value->1 #ping )"
holder retractInterestsFor: listener; removeDependent: listener; value: 4.
{news value. holder. holder asValue == holder. ValueHolder null value: 1; value} printNl.
    "=> (() ValueHolder(4) true nil )"

point := 1 @ 2.
((PluggableAdaptor on: point aspect: #x) value: 5; value) printNl. "=> 5"
((PluggableAdaptor on: #(1 2) copy index: 2) value: 9; model) printNl. "=> (1 9 )"
((PluggableAdaptor getBlock: [point y] putBlock: [:new | point y: new]) value: 7; value) printNl. "=> 7"
(PluggableAdaptor on: #(1 2) getSelector: (Message selector: #at: arguments: #(2)) putSelector: nil) value printNl.
    "=> 2"
delayed := DelayedAdaptor on: point aspect: #x.
{delayed value: 0; value. point x. delayed trigger; value. point x} printNl. "=> (0 5 0 0 )"

channel := point asValue.
aspect := (AspectAdaptor forAspect: #y) subjectChannel: channel; addDependent: listener; yourself.
point changed: #x; changed: #y.
channel value: 3 @ 4.
aspect value: 8.
{news value size. channel value. point. channel value: nil. aspect value} printNl.
    "=> (3 3@8 0@7 ValueHolder(nil) nil )"
(BlockValue with: [:a :b | a + b] argument: holder argument: 1 asValue) value printNl. "=> 5"
news value.

list := List withAll: #(a b c).
list addDependent: listener.
list add: #d; addFirst: #z; at: 2 put: #y; remove: #b; removeLast; addAll: #(p q) afterIndex: 1; sort.
news value printNl.
    "=> (#insert:->4 #insert:->1 #at:->2 #remove:->3 #remove:->4 #insert:->2 #insert:->3 #contents->nil )"
list printNl. "=> List (#c #p #q #y #z )"
list removeDependent: listener.

selection := SelectionInList with: list initialSelection: 2.
selection addDependent: listener.
{selection selection. list removeFirst. selection selectionIndex. list removeFirst. selection selection} printNl.
    "=> (#p #c 1 #p nil )"
(news value collect: [:each | each key]) printNl. "=> (#selectionIndex #list #selectionIndex #list )"
(selection selectionHolder value: #z; value) printNl. "=> #z"
(selection list: #(1 2); hasSelection) printNl. "=> false"
several := MultiSelectionInList with: list.
(several selection: #(z q missing); selectionIndex) printNl. "=> (3 1 )"
(list addFirst: #a) printNl. "=> #a"
{several selectionIndex. several selection. several numberOfSelections} printNl. "=> ((4 2 ) (#z #q ) 2 )"

"Each line shows a value's text, and then the value after some text is entered."
try := [:value :text :setUp |
    | model converter shown |
    model := value asValue.
    converter := TypeConverter on: model.
    setUp value: converter.
    shown := converter value.
    converter value: text.
    {shown. model value}].
(try value: 1.5 value: ' 2 ' value: #number) printNl. "=> ('1.5' 2 )"
(try value: nil value: '1,5' value: #number) printNl. "=> ('' nil )"
(try value: 3 value: '3.5' value: #integer) printNl. "=> ('3' nil )"
(try value: 255 value: '1f' value: #hexadecimal) printNl. "=> ('FF' 31 )"
(try value: 1 value: '-0x10' value: #integerCStyle) printNl. "=> ('1' -16 )"
(try value: 1234.5 value: '1,000.25' value: [:c | c numberToTextFormattedBy: '#,##0.00']) printNl.
    "=> ('1,234.50' 1000.25 )"
(try value: -3.14159 value: 'v=2.50' value: [:c | c printfWithFormat: 'v=%07.2f']) printNl. "=> ('v=-003.14' 2.5 )"
(try value: 5 value: '-7' value: [:c | c numberToTextLeftPaddedTo: 3 with: $0]) printNl. "=> ('005' -7 )"
(try value: 5 value: 'x' value: [:c | c numberToTextMinValue: 1 maxValue: 9]) printNl. "=> ('5' 1 )"
(try value: 1234567 value: '1''000' value: [:c | c integerWithThousandsSeparator: $']) printNl.
    "=> ('1''234''567' 1000 )"
(try value: 1 value: '1.5k' value: #numberWithOptionalScale) printNl. "=> ('1' 1500 )"
(try value: 1 value: '2 MiB' value: #fileSize) printNl. "=> ('1' 2097152 )"
(try value: 1 @ 2 value: '3 @ 4' value: #numberOrPointOrNil) printNl. "=> ('1@2' 3@4 )"
(try value: #a value: 'false' value: #literal) printNl. "=> ('a' false )"
(try value: #(1) value: '3 + 4' value: #smalltalkObject) printNl. "=> ('#(1 )' 7 )"
(try value: (Date year: 2008 month: 1 day: 12) value: '30.11.2009' value: #dateDDMMYYYY) printNl.
    "=> ('12-01-2008' 30-Nov-2009 )"
(try value: (Date year: 2008 month: 1 day: 12) value: '2009-02-30' value: #dateYYYYMMDD) printNl.
    "=> ('2008-01-12' nil )"
((try value: nil value: '' value: #date) last = Date today) printNl. "=> true"
(try value: (Time hour: 0 minute: 5 second: 0) value: '1:02:03 pm' value: #time12H) printNl.
    "=> ('12:05:00 am' 13:02:03 )"
(try value: (Time hour: 13 minute: 5 second: 0) value: '25:00:00' value: #time24H) printNl. "=> ('13:05:00' nil )"
(#(time12H time24H) collect: [:each | (try value: nil value: '13:05' value: each) last]) printNl.
    "=> (13:05:00 13:05:00 )"
(#('1h 5m' '2000ms' '1:30' '3 weeks' '5!') collect: [:each | (try value: nil value: each value: #timeDuration) last])
    printNl. "=> (0:01:05:00 0:00:00:02 0:00:01:30 nil nil )"
(#('1m2k55' '-1k5' '1e3' '1x2') collect: [:each | (try value: 1 value: each value: #numberWithOptionalScale) last])
    printNl. "=> (1002055 -1005 1000.0 nil )"
(try value: 1234.5 value: '1''000' value: #numberWithThousandsSeparator) printNl. "=> ('1''234.5' 1000 )"
{#(1 2) asList. ValueHolder newNumber. (AspectAdaptor subject: 3 @ 4 aspect: #y) value} printNl.
    "=> (List (1 2 ) ValueHolder(0) 4 )"
(PrintConverter new initForYesNo in: [:c | {c printStringFor: true. c readValueFrom: 'No'}]) printNl.
    "=> ('yes' false )"

"Views follow their models before they are ever opened."
view := SelectionInListView on: (SelectionInList with: #(a b c)).
(view selectElement: #c; selectNext; selectionValue) printNl. "=> #a"
(view model selection: #b; selection) printNl. "=> #b"
view selection printNl. "=> 2"
plug := Plug new respondTo: #rows with: [#(x y)]; respondTo: #start with: [2]; respondTo: #chose: with: [:index | heard add: index].
view := SelectionInListView on: plug aspect: #rows change: #chose: list: #rows initialSelection: #start.
news value.
({view selectionValue. view selection: 1. news value} copyWithoutIndex: 2) printNl. "=> (#y (1 ) )"
field := (EditField on: holder) converter: PrintConverter new initForNumber; yourself.
{field contents. field contents: '007'; accept; contents. holder value} printNl. "=> ('4' '7' 7 )"
failureOf value: [view add: view].
    "=> InvalidArgument: Invalid argument a SelectionInListView: a view cannot be put inside itself"
failureOf value: [view add: 3]. "=> WrongClass: Invalid argument 3: must be a View"
