Object subclass: View [
    | superView subViews model enableChannel isEnabled isVisible helpText colours focusCount geometry |
    <alias: #SimpleView>
    <comment: 'A part of a window, which a web page shows. A view says what it looks like in describeOn:, sends itself invalidate when that has changed, and hears what the user does in handle:with:. A plain View holds others: one below the other, or where their origin says.'>

    View class >> on: aModel [ ^self new model: aModel; yourself ]

    View class >> model: aModel [ ^self on: aModel ]

    View class >> label: aString [ ^self new label: aString; yourself ]

    View class >> label: aString model: aModel [ ^(self label: aString) model: aModel; yourself ]

    View class >> label: aString in: aView [ ^(self in: aView) label: aString; yourself ]

    View class >> in: aView [ ^aView add: self new ]

    View class >> extent: extent [ ^self new extent: extent; yourself ]

    View class >> origin: origin in: aView [ ^(self in: aView) origin: origin; yourself ]

    View class >> origin: origin extent: extent in: aView [ ^(self origin: origin in: aView) extent: extent; yourself ]

    View class >> origin: origin corner: corner in: aView [ ^(self origin: origin in: aView) corner: corner; yourself ]

    View class >> viewSpacing [ ^8 ]

    initialize [
        subViews := #().
        geometry := Dictionary new.
        isEnabled := isVisible := true.
        colours := #(nil nil).
        focusCount := 0
    ]

    "Nesting"

    superView [ ^superView ]

    subViews [ ^subViews ]

    topView [ ^superView ifNil: [self] ifNotNil: [superView topView] ]

    add: aView [ ^self add: aView beforeIndex: nil ]

    add: aView in: bounds [ ^(self add: aView) origin: bounds origin corner: bounds corner; yourself ]

    addSubView: aView [ ^self add: aView ]

    addAll: views [ views do: [:each | self add: each] ]

    removeSubView: aView [
        "subViews is replaced, never changed, since the screen may read it at any moment."
        (subViews identityIncludes: aView) ifFalse: [^self].
        subViews := subViews reject: [:each | each == aView].
        aView setSuperView: nil.
        self invalidate
    ]

    withAllSubViewsDo: aBlock [
        aBlock value: self.
        subViews do: [:each | each withAllSubViewsDo: aBlock]
    ]

    "Opening"

    open [ self window open ]

    openAt: aPoint [ self open ]

    openAndWait [ self open ]

    openModeless [ self window openModeless ]

    openModal [ self window openModal ]

    shown [ ^isVisible and: [superView notNil and: [superView shown]] ]

    destroy [
        "Takes the view out of its window and off its models."
        superView ifNotNil: [superView removeSubView: self].
        self withAllSubViewsDo: [:each | each forgetModels]
    ]

    "State"

    model [ ^model ]

    model: aModel [
        model := self watch: aModel insteadOf: model.
        aModel ifNotNil: [self modelChanged]
    ]

    enabled [ ^isEnabled ]

    enabled: aBoolean [
        isEnabled := aBoolean.
        self invalidate
    ]

    enable [ self enabled: true ]

    disable [ self enabled: false ]

    enableChannel [ ^enableChannel ]

    enableChannel: aValueModel [
        enableChannel := self watch: aValueModel insteadOf: enableChannel.
        aValueModel ifNotNil: [self enabled: aValueModel value == true]
    ]

    isVisible [ ^isVisible ]

    isVisible: aBoolean [
        isVisible := aBoolean.
        self invalidate
    ]

    beVisible [ self isVisible: true ]

    beInvisible [ self isVisible: false ]

    helpText: aString [
        "A tooltip, and the name that a screen reader gives to a control without a label."
        helpText := aString.
        self invalidate
    ]

    foregroundColor: aColor [
        colours := {aColor ifNotNil: [aColor asHexString]. colours last}.
        self invalidate
    ]

    backgroundColor: aColor [
        colours := {colours first. aColor ifNotNil: [aColor asHexString]}.
        self invalidate
    ]

    requestFocus [
        focusCount := focusCount + 1.
        self invalidate
    ]

    hasKeyboardFocus: aBoolean [ aBoolean ifTrue: [self requestFocus] ]

    update: aspect with: argument from: aModel [
        aModel == enableChannel ifTrue: [self enabled: aModel value == true].
        aModel == model ifTrue: [self modelChanged]
    ]

    invalidate [
        "Has the page catch up soon. It is cheap, and any process may send it."
        <primitive: 'screen.invalidate'>
    ]

    "For subclasses and the screen"

    kind [
        "Which of the page's widgets shows the view."
        <category: 'private'>
        ^#view
    ]

    describeOn: state [
        <category: 'private'>
        state
            at: #kind put: self kind;
            at: #children put: subViews;
            at: #placed put: (subViews anySatisfy: [:each | each hasOrigin]);
            at: #enabled put: isEnabled;
            at: #visible put: isVisible;
            at: #help put: helpText;
            at: #colours put: colours;
            at: #focus put: focusCount;
            at: #geometry put: self describeGeometry
    ]

    describeText: anObject [
        "A copy, since the screen cannot read a String in the shared heap."
        <category: 'private'>
        ^(anObject isKindOf: Text)
            ifTrue: [anObject describeRuns]
            ifFalse: [(anObject ifNil: ['']) displayString copyFrom: 1]
    ]

    receive: event with: arguments from: page [
        "Runs in the screen's process, so it must not wait."
        <category: 'private'>
        self topView post: [(isEnabled and: [self shown]) ifTrue: [self handle: event with: arguments]]
    ]

    handle: event with: arguments [
        "Runs in the window's process."
        <category: 'private'>
    ]

    post: aBlock [
        "A view outside any window has nobody to run it."
        <category: 'private'>
    ]

    modelChanged [
        <category: 'private'>
    ]

    acceptChanges [
        "The dialog around the view is about to be accepted."
        <category: 'private'>
    ]

    forgetModels [
        <category: 'private'>
        self watch: nil insteadOf: model; watch: nil insteadOf: enableChannel
    ]

    watch: newModel insteadOf: oldModel [
        "Answers newModel."
        <category: 'private'>
        oldModel ifNotNil: [oldModel removeDependent: self].
        newModel ifNotNil: [newModel addDependent: self].
        ^newModel
    ]

    add: aView beforeIndex: indexOrNil [
        <category: 'private'>
        | index |
        (aView isKindOf: View) ifFalse: [^WrongClass signalOn: aView mustBe: View].
        aView withAllSubViewsDo: [:each |
            each == self ifTrue: [^InvalidArgument signalOn: aView reason: 'a view cannot be put inside itself']].
        aView superView ifNotNil: [:old | old removeSubView: aView].
        index := indexOrNil ifNil: [subViews size + 1].
        aView setSuperView: self.
        subViews := subViews copyReplaceFrom: index to: index - 1 with: {aView}.
        self invalidate.
        ^aView
    ]

    setSuperView: aView [
        <category: 'private'>
        superView := aView
    ]

    window [
        "The window that the view is in, or a new one for it."
        <category: 'private'>
        ^superView ifNil: [TopView new add: self; yourself] ifNotNil: [superView window]
    ]
]
