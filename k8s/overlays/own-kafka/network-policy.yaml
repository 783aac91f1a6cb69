# Narrow this to your brokers' addresses.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-kafka
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: lambdaplan
  policyTypes: [Egress]
  egress:
    - ports:
        - { protocol: TCP, port: 9092, endPort: 9096 }
