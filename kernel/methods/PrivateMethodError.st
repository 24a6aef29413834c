Error subclass: PrivateMethodError [
    <comment: 'A private or protected method was called from where it may not be. Resuming lets the call go ahead.'>
    <category: 'Kernel-Methods'>

    isResumable [ ^true ]
    defaultDescription [ ^'a private or protected method was called' ]
]
