# Each replica keeps its own view of the log. The volume spares it a rebuild, and needs no backup.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: report-service
  labels:
    app.kubernetes.io/name: lambdaplan
    app.kubernetes.io/component: report-service
spec:
  serviceName: report-service
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: lambdaplan
      app.kubernetes.io/component: report-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: lambdaplan
        app.kubernetes.io/component: report-service
    spec:
      containers:
        - name: service
          args: [service, report, --host=0.0.0.0, --port=8080, --kafka=$(KAFKA_BOOTSTRAP_SERVERS), --data-dir=/data]
          resources:
            requests: { cpu: 250m, memory: 512Mi }
            limits: { cpu: "2", memory: 1Gi }
          volumeMounts:
            - name: view
              mountPath: /data
  volumeClaimTemplates:
    - metadata:
        name: view
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 10Gi
---
apiVersion: v1
kind: Service
metadata:
  name: report-service
spec:
  selector:
    app.kubernetes.io/name: lambdaplan
    app.kubernetes.io/component: report-service
  ports:
    - name: http
      port: 80
      targetPort: http
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: report-service
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: lambdaplan
      app.kubernetes.io/component: report-service
