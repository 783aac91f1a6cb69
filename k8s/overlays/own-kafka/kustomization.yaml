# The services alone, on a Kafka cluster that you already run.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: lambdaplan

resources:
  - ../../base
  - network-policy.yaml

patches:
  - path: kafka-credentials.yaml
    target:
      kind: Deployment|StatefulSet

configMapGenerator:
  - name: lambdaplan-settings
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.com:9093
