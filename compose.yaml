# All of lambdaplan on one host: the four services, the dashboard and the embedded broker. See docs/kubernetes.md.
services:
  lambdaplan:
    build:
      context: .
      dockerfile: Containerfile
    image: lambdaplan:0.2.0
    command: [serve, --no-demo, --host=0.0.0.0, --port=8080, --data-dir=/data]
    environment:
      LAMBDAPLAN_ACCESS_WRITE_TOKENS: ${LAMBDAPLAN_ACCESS_WRITE_TOKENS:?make a token with openssl rand -hex 32}
      LAMBDAPLAN_ACCESS_READ_TOKENS: ${LAMBDAPLAN_ACCESS_READ_TOKENS:-}
    ports:
      # Plain HTTP: put a TLS proxy in front before other hosts use it.
      - "127.0.0.1:8080:8080"
    volumes:
      - data:/data
    read_only: true
    tmpfs:
      # The solvers' native libraries are unpacked here, and loaded from here.
      - /tmp:exec,mode=1777,size=512m
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 3g
    restart: unless-stopped
    stop_grace_period: 45s
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://localhost:8080/q/health/ready"]
      interval: 15s
      start_period: 2m

volumes:
  data:
