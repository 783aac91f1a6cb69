apiVersion: apps/v1
kind: Deployment
metadata:
  name: location-service
  labels:
    app.kubernetes.io/name: lambdaplan
    app.kubernetes.io/component: location-service
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: lambdaplan
      app.kubernetes.io/component: location-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: lambdaplan
        app.kubernetes.io/component: location-service
    spec:
      containers:
        - name: service
          args: [service, location, --host=0.0.0.0, --port=8080, --kafka=$(KAFKA_BOOTSTRAP_SERVERS)]
          resources:
            requests: { cpu: 250m, memory: 384Mi }
            limits: { cpu: "2", memory: 2Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: location-service
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: lambdaplan
      app.kubernetes.io/component: location-service
