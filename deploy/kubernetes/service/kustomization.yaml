# What all the services share. Each folder beside this one gives it a name and an image.
resources: [deployment.yaml]
