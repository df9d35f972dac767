apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: { name: scaling }
spec:
  scaleTargetRef: { name: biomass-service }
  minReplicaCount: 1
  maxReplicaCount: 4 # No more than krill.topics.partitions.
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: krill.biomass.work
        topic: krill.work.biomass.v1
        lagThreshold: "20"
