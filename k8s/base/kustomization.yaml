apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - namespace.yaml
  - ingest.yaml
  - location-service.yaml
  - cg-service.yaml
  - report-service.yaml
  - ingress.yaml
  - network-policies.yaml

patches:
  - path: every-service.yaml
    target:
      kind: Deployment|StatefulSet

# Overlays merge KAFKA_BOOTSTRAP_SERVERS and other settings into this.
configMapGenerator:
  - name: lambdaplan-settings
    literals:
      # The rest of each memory limit is for the JVM itself, Kafka's buffers, SQLite and the native solvers.
      - LAMBDAPLAN_JAVA_OPTS=-XX:MaxRAMPercentage=50

images:
  - name: lambdaplan
    newTag: 0.2.0
