apiVersion: apps/v1
kind: Deployment
metadata:
  name: ingest
  labels:
    app.kubernetes.io/name: lambdaplan
    app.kubernetes.io/component: ingest
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: lambdaplan
      app.kubernetes.io/component: ingest
  template:
    metadata:
      labels:
        app.kubernetes.io/name: lambdaplan
        app.kubernetes.io/component: ingest
    spec:
      containers:
        - name: service
          args: [service, ingest, --host=0.0.0.0, --port=8080, --kafka=$(KAFKA_BOOTSTRAP_SERVERS)]
          resources:
            requests: { cpu: 250m, memory: 384Mi }
            limits: { cpu: "2", memory: 1Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: ingest
spec:
  selector:
    app.kubernetes.io/name: lambdaplan
    app.kubernetes.io/component: ingest
  ports:
    - name: http
      port: 80
      targetPort: http
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ingest
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: lambdaplan
      app.kubernetes.io/component: ingest
