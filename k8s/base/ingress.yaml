apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: lambdaplan
  annotations:
    # Event streams must pass unbuffered. They carry a heartbeat every few seconds, so no time-out needs raising.
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-body-size: 32m
    # A browser then reads its reports from the replica whose events it hears.
    nginx.ingress.kubernetes.io/affinity: cookie
spec:
  tls:
    - hosts: [lambdaplan.example.com]
      secretName: lambdaplan-tls
  rules:
    - host: lambdaplan.example.com
      http:
        paths:
          - path: /api/ingest
            pathType: Prefix
            backend:
              service: { name: ingest, port: { name: http } }
          - path: /api/reports
            pathType: Prefix
            backend:
              service: { name: report-service, port: { name: http } }
          - path: /
            pathType: Prefix
            backend:
              service: { name: report-service, port: { name: http } }
