DialogBox extend [
    "Telling"

    DialogBox class >> information: text [ self information: text title: 'Information' ]

    DialogBox class >> information: text title: title [
        (ButtonQuestion message: text title: title) labels: #('OK') default: 1; ask
    ]

    DialogBox class >> warn: text [ self warn: text title: 'Warning' ]

    DialogBox class >> warn: text title: title [ self information: text title: title ]

    DialogBox class >> informUser: text during: aBlock [
        | box |
        box := self new label: 'Please wait'; closable: false; addTextLabel: text; yourself.
        Screen asksOnTerminal ifTrue: [Screen tell: text] ifFalse: [box openModeless].
        ^aBlock ensure: [box close]
    ]

    "Buttons"

    DialogBox class >> confirm: text [ ^self confirm: text initialAnswer: true ]

    DialogBox class >> confirm: text default: aBoolean [ ^self confirm: text initialAnswer: aBoolean ]

    DialogBox class >> confirm: text initialAnswer: aBoolean [
        ^self confirm: text yesLabel: 'Yes' noLabel: 'No' initialAnswer: aBoolean
    ]

    DialogBox class >> confirm: text title: title [ ^self confirm: text title: title yesLabel: 'Yes' noLabel: 'No' ]

    DialogBox class >> confirm: text yesLabel: yes [ ^self confirm: text yesLabel: yes noLabel: 'No' ]

    DialogBox class >> confirm: text noLabel: no [ ^self confirm: text yesLabel: 'Yes' noLabel: no ]

    DialogBox class >> confirm: text yesLabel: yes noLabel: no [
        ^self confirm: text yesLabel: yes noLabel: no initialAnswer: true
    ]

    DialogBox class >> confirm: text yesLabel: yes noLabel: no initialAnswer: aBoolean [
        ^self confirm: text title: 'Confirm' yesLabel: yes noLabel: no initialAnswer: aBoolean
    ]

    DialogBox class >> confirm: text title: title yesLabel: yes noLabel: no [
        ^self confirm: text title: title yesLabel: yes noLabel: no initialAnswer: true
    ]

    DialogBox class >> confirm: text title: title yesLabel: yes noLabel: no initialAnswer: aBoolean [
        ^self choose: text label: title labels: {no. yes} values: #(false true) default: aBoolean onCancel: [false]
    ]

    DialogBox class >> confirmOKCancel: text [ ^self confirm: text yesLabel: 'OK' noLabel: 'Cancel' ]

    DialogBox class >> confirmWithCancel: text [
        "true, false or nil."
        ^self confirmWithCancel: text default: true
    ]

    DialogBox class >> confirmWithCancel: text default: answer [
        ^self choose: text labels: #('Cancel' 'No' 'Yes') values: #(nil false true) default: answer
    ]

    DialogBox class >> confirmWithCancel: text onCancel: aBlock [
        ^(self confirmWithCancel: text) ifNil: [aBlock value]
    ]

    DialogBox class >> confirmWithCancel: text labels: labels [
        ^self choose: text labels: labels values: #(nil false true) default: true
    ]

    DialogBox class >> confirmWithCancel: text labels: labels values: values default: indexOrNil [
        "The first button is the one that cancels."
        ^values at: (((ButtonQuestion message: text title: 'Confirm') labels: labels default: indexOrNil; ask)
            ifNil: [1])
    ]

    DialogBox class >> choose: text labels: labels values: values default: value [
        ^self choose: text label: 'Choose' labels: labels values: values default: value
    ]

    DialogBox class >> choose: text label: title labels: labels values: values default: value [
        ^self choose: text label: title labels: labels values: values default: value onCancel: [nil]
    ]

    DialogBox class >> choose: text label: title labels: labels values: values default: value onCancel: aBlock [
        ^((ButtonQuestion message: text title: title) labels: labels default: (values indexOf: value); ask)
            ifNil: [aBlock value]
            ifNotNil: [:index | values at: index]
    ]

    "Text"

    DialogBox class >> request: text [
        "Answers an empty String when it is cancelled."
        ^self request: text onCancel: ['']
    ]

    DialogBox class >> request: text onCancel: aBlock [ ^self request: text initialAnswer: '' onCancel: aBlock ]

    DialogBox class >> request: text initialAnswer: initial [
        "This and the other requests answer nil when they are cancelled."
        ^self request: text initialAnswer: initial onCancel: [nil]
    ]

    DialogBox class >> request: text initialAnswer: initial onCancel: aBlock [
        ^self request: text initialAnswer: initial okLabel: 'OK' title: 'Enter' onCancel: aBlock
    ]

    DialogBox class >> request: text title: title [ ^self request: text title: title initialAnswer: '' ]

    DialogBox class >> request: text title: title initialAnswer: initial [
        ^self request: text initialAnswer: initial okLabel: 'OK' title: title
    ]

    DialogBox class >> request: text okLabel: ok [ ^self request: text initialAnswer: '' okLabel: ok title: 'Enter' ]

    DialogBox class >> request: text initialAnswer: initial okLabel: ok title: title [
        ^self request: text initialAnswer: initial okLabel: ok title: title onCancel: [nil]
    ]

    DialogBox class >> request: text initialAnswer: initial okLabel: ok title: title onCancel: fallback [
        ^((TextQuestion message: text title: title) initial: initial; ok: ok; ask)
            ifNil: [fallback value]
    ]

    DialogBox class >> request: text list: suggestions [ ^self request: text initialAnswer: '' list: suggestions ]

    DialogBox class >> request: text initialAnswer: initial list: suggestions [
        ^(TextQuestion message: text title: 'Enter') initial: initial; prepare: [:field | field list: suggestions]; ask
    ]

    DialogBox class >> request: text initialAnswer: initial entryCompletionBlock: aBlock [
        ^(TextQuestion message: text title: 'Enter')
            initial: initial; prepare: [:field | field entryCompletionBlock: aBlock]; ask
    ]

    DialogBox class >> requestPassword: text [ ^self requestPassword: text initialAnswer: '' ]

    DialogBox class >> requestPassword: text initialAnswer: initial [
        ^(TextQuestion message: text title: 'Password') initial: initial; beSecret; ask
    ]

    DialogBox class >> requestNumber: text [ ^self requestNumber: text initialAnswer: '' ]

    DialogBox class >> requestNumber: text initialAnswer: aNumber [
        ^(self request: text initialAnswer: aNumber displayString) ifNotNil: [:answer |
            Number fromString: answer ifFail: [nil]]
    ]

    DialogBox class >> requestText: text [ ^self requestText: text initialAnswer: '' ]

    DialogBox class >> requestText: text initialAnswer: initial [
        | box holder |
        holder := initial asValue.
        box := self new label: 'Enter'; addTextLabel: text; addTextBoxOn: holder withNumberOfLines: 10; yourself.
        ^(box addAbortAndOkButtons; open) accepted ifTrue: [holder value]
    ]

    "Lists"

    DialogBox class >> choose: text fromList: list lines: count [
        ^self choose: text fromList: list values: list lines: count
    ]

    DialogBox class >> choose: text fromList: list lines: count title: title [
        ^self choose: text fromList: list values: list lines: count initialSelection: nil title: title
    ]

    DialogBox class >> choose: text fromList: list lines: count initialSelection: element [
        ^self choose: text fromList: list values: list lines: count initialSelection: element title: 'Choose'
    ]

    DialogBox class >> choose: text fromList: list values: values lines: count [
        ^self choose: text fromList: list values: values lines: count cancel: nil
    ]

    DialogBox class >> choose: text fromList: list values: values lines: count initialSelection: element title: title [
        ^(ListQuestion message: text title: title) list: list values: values lines: count; initial: {element}; ask
    ]

    DialogBox class >> choose: text fromList: list values: values lines: count cancel: fallback [
        ^self choose: text fromList: list values: values buttons: nil values: nil lines: count cancel: fallback
    ]

    DialogBox class >> choose: text fromList: list values: values
            buttons: labels values: more lines: count cancel: fallback [
        ^(ListQuestion message: text title: 'Choose')
            list: list values: values lines: count; buttons: labels values: more; askOr: [fallback value]
    ]

    DialogBox class >> chooseMultiple: text fromList: list lines: count [
        ^self chooseMultiple: text fromList: list values: list initialSelection: #() lines: count
    ]

    DialogBox class >> chooseMultiple: text fromList: list values: values initialSelection: elements lines: count [
        ^(ListQuestion message: text title: 'Choose')
            list: list values: values lines: count; initial: elements; beMultiple; ask
    ]

    "Files. Each answers a full path, or an empty String when it is cancelled."

    DialogBox class >> requestFileName [ ^self requestFileName: 'File name:' ]

    DialogBox class >> requestFileName: text [ ^self requestFileName: text default: '' ]

    DialogBox class >> requestFileName: text default: name [ ^self requestFileName: text default: name pattern: '*' ]

    DialogBox class >> requestFileName: text default: name ifFail: aBlock [
        ^(self requestFileName: text default: name) ifEmpty: aBlock
    ]

    DialogBox class >> requestFileName: text default: name fromDirectory: directory [
        ^self requestFileName: text default: name pattern: '*' fromDirectory: directory
    ]

    DialogBox class >> requestFileName: text pattern: pattern [
        ^self requestFileName: text default: '' pattern: pattern
    ]

    DialogBox class >> requestFileName: text default: name pattern: pattern [
        ^self requestFileName: text default: name pattern: pattern fromDirectory: nil
    ]

    DialogBox class >> requestFileName: text default: name pattern: pattern fromDirectory: directory [
        ^self requestFileName: text default: name ok: 'OK' abort: 'Cancel' pattern: pattern fromDirectory: directory
    ]

    DialogBox class >> requestFileName: text default: name ok: ok abort: abort pattern: pattern [
        ^self requestFileName: text default: name ok: ok abort: abort pattern: pattern fromDirectory: nil
    ]

    DialogBox class >> requestFileName: text
        default: name ok: ok abort: abort pattern: pattern fromDirectory: directory [
        ^(FileQuestion message: text title: 'Choose a file')
            initial: name; ok: ok; abort: abort; pattern: pattern directory: directory; askOr: ['']
    ]

    DialogBox class >> requestFileName: text default: name version: version [
        "With #mustBeNew or #mustBeOld, a file that is the other counts as cancelling."
        ^(self requestFileName: text default: name) ifNotEmpty: [:path |
            version == (path asFile exists ifTrue: [#mustBeNew] ifFalse: [#mustBeOld]) ifTrue: [''] ifFalse: [path]]
    ]

    DialogBox class >> requestFileNameForSave: text [ ^self requestFileNameForSave: text default: '' ]

    DialogBox class >> requestFileNameForSave: text default: name [
        ^self requestFileName: text default: name ok: 'Save' abort: 'Cancel' pattern: '*'
    ]

    DialogBox class >> requestDirectoryName: text [ ^self requestDirectoryName: text default: nil ]

    DialogBox class >> requestDirectoryName: text default: directory [
        ^(FileQuestion message: text title: 'Choose a directory') pattern: nil directory: directory; askOr: ['']
    ]
]
