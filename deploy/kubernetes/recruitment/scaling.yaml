apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: { name: scaling }
spec:
  scaleTargetRef: { name: recruitment-service }
  minReplicaCount: 1
  maxReplicaCount: 4 # No more than krill.topics.partitions.
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: krill.recruitment.work
        topic: krill.work.recruitment.v1
        lagThreshold: "20"
