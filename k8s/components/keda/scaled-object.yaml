# A job's offset is committed when it ends, so the group's lag is the number of unfinished jobs.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: cg-service
spec:
  scaleTargetRef:
    name: cg-service
  minReplicaCount: 1
  # The partitions of lambdaplan.jobs: more replicas would be idle.
  maxReplicaCount: 12
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # A job that changes hands starts again, and cold, so change slowly.
        scaleUp:
          stabilizationWindowSeconds: 60
        scaleDown:
          stabilizationWindowSeconds: 900
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: lambdaplan-cg
        topic: lambdaplan.jobs
        lagThreshold: "3"
        offsetResetPolicy: earliest
