apiVersion: apps/v1
kind: Deployment
metadata:
  name: cg-service
  labels:
    app.kubernetes.io/name: lambdaplan
    app.kubernetes.io/component: cg-service
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: lambdaplan
      app.kubernetes.io/component: cg-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: lambdaplan
        app.kubernetes.io/component: cg-service
    spec:
      containers:
        - name: service
          args: [service, cg, --host=0.0.0.0, --port=8080, --kafka=$(KAFKA_BOOTSTRAP_SERVERS)]
          resources:
            requests: { cpu: "1", memory: 768Mi }
            limits: { cpu: "2", memory: 2Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: cg-service
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: lambdaplan
      app.kubernetes.io/component: cg-service
