apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: lambdaplan-keda
  labels:
    strimzi.io/cluster: lambdaplan
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: { type: topic, name: lambdaplan.jobs, patternType: literal }
        operations: [Describe]
      - resource: { type: group, name: lambdaplan-cg, patternType: literal }
        operations: [Describe]
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: kafka
spec:
  env:
    - { parameter: username, name: KEDA_KAFKA_USER, containerName: service }
  secretTargetRef:
    - { parameter: password, name: lambdaplan-keda, key: password }
    - { parameter: ca, name: lambdaplan-cluster-ca-cert, key: ca.crt }
