resources: [../service, scaling.yaml]
namePrefix: yield-
labels: [{ pairs: { app: yield }, includeSelectors: true }]
images: [{ name: service, newName: krillstream/yield, newTag: 0.2.0 }]
