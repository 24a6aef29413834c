Error subclass: ClusterError [
    <category: 'Cluster'>
    <comment: 'A job or a message did not reach another machine, or its answer did not come back. The text says whether it may have run.'>
]
