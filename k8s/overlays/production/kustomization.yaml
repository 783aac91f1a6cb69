# Two replicas of each service, on three Strimzi brokers with TLS, SCRAM and replicated topics.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: lambdaplan

resources:
  - ../../base
  - kafka.yaml
  - kafka-users.yaml
  - network-policy.yaml

components:
  - ../../components/monitoring

replicas:
  - { name: ingest, count: 2 }
  - { name: location-service, count: 2 }
  - { name: cg-service, count: 2 }
  - { name: report-service, count: 2 }

patches:
  - path: kafka-credentials.yaml
    target:
      kind: Deployment|StatefulSet

configMapGenerator:
  - name: lambdaplan-settings
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=lambdaplan-kafka-bootstrap.lambdaplan.svc:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/kafka/ca.crt
      - LAMBDAPLAN_REPLICATION_FACTOR=3
