# One replica of everything, and one Kafka broker without TLS.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: lambdaplan

resources:
  - ../../base
  - kafka.yaml
  - network-policies.yaml

configMapGenerator:
  - name: lambdaplan-settings
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.lambdaplan.svc:9092
  - name: kafka
    files:
      - server.properties
