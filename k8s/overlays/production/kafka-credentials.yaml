# Merged into each of the four services. Strimzi makes both secrets.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: { name: lambdaplan-services, key: sasl.jaas.config }
          volumeMounts:
            - { name: kafka-ca, mountPath: /etc/kafka, readOnly: true }
      volumes:
        - name: kafka-ca
          secret:
            secretName: lambdaplan-cluster-ca-cert
