# Production, with KEDA scaling cg-service on its unfinished jobs.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: lambdaplan

resources:
  - ../production
  - kafka-credentials.yaml

components:
  - ../../components/keda

# Strimzi's secret holds the password but not the name, and KEDA reads that from the service's environment.
configMapGenerator:
  - name: lambdaplan-settings
    behavior: merge
    literals:
      - KEDA_KAFKA_USER=lambdaplan-keda

patches:
  - target:
      kind: ScaledObject
    patch: |-
      - { op: add, path: /spec/triggers/0/authenticationRef, value: { name: kafka } }
      - { op: add, path: /spec/triggers/0/metadata/sasl, value: scram_sha512 }
      - { op: add, path: /spec/triggers/0/metadata/tls, value: enable }
