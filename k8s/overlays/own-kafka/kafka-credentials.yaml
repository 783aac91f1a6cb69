# Merged into each of the four services. Both secrets are optional.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    spec:
      containers:
        - name: service
          # This list replaces the base's.
          envFrom:
            - configMapRef: { name: lambdaplan-settings }
            - secretRef: { name: lambdaplan-access }
            - secretRef: { name: lambdaplan-kafka, optional: true }
          volumeMounts:
            - { name: kafka-tls, mountPath: /etc/kafka, readOnly: true }
      volumes:
        - name: kafka-tls
          secret: { secretName: lambdaplan-kafka-tls, optional: true }
