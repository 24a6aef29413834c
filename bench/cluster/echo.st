Object subclass: Echo [ echo: anObject [ ^anObject ] ]
Cluster publish: Echo new asActor as: #echo
