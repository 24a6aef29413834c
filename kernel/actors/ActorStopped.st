Error subclass: ActorStopped [
    <comment: 'A message was not handled because its actor has stopped, or an actor was stopped by force.'>
    <category: 'Actors'>

    ActorStopped class >> because: aString [
        <category: 'private'>
        ^self new messageText: aString
    ]
]
