View subclass: EditField [
    | contents converter options selection version editor isModified isAccepting group |
    <alias: #ComboBoxView>
    <comment: 'A line of text to edit. Accepting it stores its value in the model and passes it to the accept action; by default Return, Tab and leaving the field do that.

Each change of contents is a new version. editor is the page that made it, which is not sent its own typing back, or nil for the program.'>

    initialize [
        super initialize.
        contents := ''.
        version := 0.
        isModified := isAccepting := false.
        options := Dictionary from: {
            #acceptOnReturn -> true. #acceptOnTab -> true. #acceptOnLeave -> true.
            #leaveKeys -> #(#Return #CursorUp #CursorDown #Next #Previous)}
    ]

    "Contents"

    contents [ ^contents ]

    contents: aString [
        selection := nil.
        isModified := false.
        self setContents: (aString ifNil: ['']) displayString by: nil
    ]

    stringValue [ ^contents ]

    initialText: aString [ self initialText: aString selected: true ]

    initialText: aString selected: aBoolean [
        self contents: aString.
        aBoolean ifTrue: [self selectAll]
    ]

    converter [ ^converter ]

    converter: aPrintConverter [
        converter := aPrintConverter.
        model ifNotNil: [self modelChanged]
    ]

    editValue [ ^converter ifNil: [contents] ifNotNil: [converter readValueFrom: contents] ]

    editValue: anObject [ self contents: (converter ifNil: [anObject] ifNotNil: [converter printStringFor: anObject]) ]

    editValue: anObject selected: aBoolean [
        self editValue: anObject.
        aBoolean ifTrue: [self selectAll]
    ]

    selectAll [ self selectFromCharacterPosition: 1 to: contents size ]

    selectFromCharacterPosition: start to: stop [
        selection := {start - 1. stop}.
        self setContents: contents by: nil
    ]

    isModified [ ^isModified ]

    accept [
        "Afterwards the field shows the value as the converter or the model has understood it."
        self storeValue.
        model ifNil: [self showValue: self editValue] ifNotNil: [self modelChanged]
    ]

    "Behaviour"

    acceptOnReturn: aBoolean [ self option: #acceptOnReturn put: aBoolean ]

    acceptOnTab: aBoolean [ self option: #acceptOnTab put: aBoolean ]

    acceptOnLeave: aBoolean [ self option: #acceptOnLeave put: aBoolean ]

    immediateAccept: aBoolean [ self option: #immediateAccept put: aBoolean ]

    acceptAction: aBlock [ self option: #acceptAction put: aBlock ]

    crAction: aBlock [
        "Evaluated for Return, instead of accepting and leaving."
        self option: #crAction put: aBlock
    ]

    tabAction: aBlock [ self option: #tabAction put: aBlock ]

    leaveAction: aBlock [
        "aBlock may take the key with which the field is left."
        self option: #leaveAction put: aBlock
    ]

    leaveKeys: keys [ self option: #leaveKeys put: keys ]

    entryCompletionBlock: aBlock [
        "Tab passes the contents to aBlock. If that answers a String, it becomes the contents."
        self option: #completion put: aBlock
    ]

    list: suggestions [
        "Texts that the field offers as the user types."
        self option: #suggestions put: suggestions
    ]

    maxChars [ ^self option: #maxChars ]

    maxChars: countOrNil [ self option: #maxChars put: countOrNil ]

    passwordCharacter [ ^self option: #passwordCharacter ]

    passwordCharacter: aCharacterOrNil [
        "Hides what is typed. The browser chooses the character."
        self option: #passwordCharacter put: aCharacterOrNil
    ]

    bePassword [ self passwordCharacter: $* ]

    emptyFieldReplacementText: aString [ self option: #placeholder put: aString ]

    readOnly: aBoolean [ self option: #readOnly put: aBoolean ]

    cursorMovementWhenUpdating: aSymbol [
        "#keep, #beginOfLine or #endOfLine."
        self option: #cursor put: aSymbol
    ]

    option: name [
        <category: 'private'>
        ^options at: name ifAbsent: [nil]
    ]

    option: name put: anObject [
        <category: 'private'>
        options := options copy at: name put: anObject; yourself.
        self invalidate
    ]

    setGroup: anEnterFieldGroup [
        <category: 'private'>
        group := anEnterFieldGroup
    ]

    setContents: aString by: page [
        <category: 'private'>
        contents := aString.
        editor := page.
        version := version + 1.
        self invalidate
    ]

    storeValue [
        <category: 'private'>
        | value |
        value := self editValue.
        isModified := false.
        isAccepting := true.
        [model ifNotNil: [model value: value]] ensure: [isAccepting := false].
        (self option: #acceptAction) ifNotNil: [:action | action cull: value]
    ]

    showValue: anObject [
        <category: 'private'>
        | text |
        text := converter ifNil: [(anObject ifNil: ['']) displayString] ifNotNil: [converter printStringFor: anObject].
        text = contents ifFalse: [self contents: text]
    ]

    modelChanged [
        <category: 'private'>
        isAccepting ifFalse: [self showValue: model value]
    ]

    acceptChanges [
        <category: 'private'>
        (isModified or: [model notNil and: [model value isNil and: [contents notEmpty]]]) ifTrue: [self accept]
    ]

    kind [
        <category: 'private'>
        ^#field
    ]

    describeOn: state [
        "The version is read first: a change that comes between is sent again."
        <category: 'private'>
        super describeOn: state.
        state
            at: #version put: version;
            at: #text put: (self describeText: contents);
            at: #editor put: editor;
            at: #selection put: selection;
            at: #password put: self passwordCharacter notNil;
            at: #keepsTab put: ((self option: #tabAction) notNil or: [(self option: #completion) notNil]);
            at: #suggestions put: ((self option: #suggestions) ifNil: [#()]) asArray.
        #(#maxChars #placeholder #readOnly #cursor) do: [:name | state at: name put: (self option: name)]
    ]

    receive: event with: arguments from: page [
        <category: 'private'>
        super receive: event with: (arguments copyWith: page) from: page
    ]

    handle: event with: arguments [
        <category: 'private'>
        event == #input ifTrue: [^self typed: arguments first on: arguments last].
        event == #key ifTrue: [^self pressed: arguments first asSymbol].
        (event == #leave and: [self option: #acceptOnLeave]) ifTrue: [isModified ifTrue: [self accept]]
    ]

    typed: aString on: page [
        <category: 'private'>
        | allowed |
        (aString isString not or: [(self option: #readOnly) == true]) ifTrue: [^self].
        allowed := aString take: (self maxChars ifNil: [aString size]).
        selection := nil.
        isModified := true.
        self setContents: allowed by: (allowed size = aString size ifTrue: [page]).
        (self option: #immediateAccept) == true ifTrue: [self storeValue]
    ]

    pressed: key [
        <category: 'private'>
        key == #Tab ifTrue: [^self tabPressed].
        key == #Return ifTrue: [(self option: #crAction) ifNotNil: [:action | ^action value]].
        (key == #Return
            ifTrue: [self option: #acceptOnReturn]
            ifFalse: [isModified and: [self acceptsOnLeavingBy: key]])
            ifTrue: [self accept].
        ((self option: #leaveKeys) includes: key) ifFalse: [^self].
        (self option: #leaveAction) ifNotNil: [:action | action cull: key].
        group ifNotNil: [group leave: self by: key]
    ]

    acceptsOnLeavingBy: key [
        <category: 'private'>
        ^(self option: #acceptOnLeave) and: [(self option: #leaveKeys) includes: key]
    ]

    tabPressed [
        <category: 'private'>
        (self option: #tabAction) ifNotNil: [:action | ^action value].
        (self option: #completion) ifNotNil: [:block | ^self complete: (block cull: contents cull: self)].
        (isModified and: [self option: #acceptOnTab]) ifTrue: [self accept]
    ]

    complete: result [
        <category: 'private'>
        result isString ifFalse: [^self].
        self typed: result on: nil; selectFromCharacterPosition: contents size + 1 to: contents size
    ]
]
