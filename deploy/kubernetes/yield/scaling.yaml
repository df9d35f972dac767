apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: { name: scaling }
spec:
  scaleTargetRef: { name: yield-service }
  minReplicaCount: 1
  maxReplicaCount: 1 # It has one result, so there is no work to share.
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: krill.yield.work
        topic: krill.work.yield.v1
        lagThreshold: "20"
