Error subclass: SharedHeapExhausted [
    <category: 'Kernel-Sharing'>
    <comment: 'Something did not fit into the shared heap, even after a collection. Nothing was shared or stored.'>
]
