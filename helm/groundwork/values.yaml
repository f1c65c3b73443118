# What is empty here is the institute's to fill in: see ../example-values.yaml.
# A "secret" is the name of a Secret in the release's namespace. The chart makes none, and takes no password as a value.
# An "egress" is a list of NetworkPolicy egress rules that reach that server.

image:
  repository: ""
  # The chart's appVersion, unless a tag or a digest is given.
  tag: ""
  digest: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

kafka:
  # host:port
  bootstrapServers: []
  # PLAINTEXT, SSL, SASL_PLAINTEXT or SASL_SSL
  protocol: SASL_SSL
  sasl:
    # SCRAM-SHA-512, SCRAM-SHA-256 or PLAIN
    mechanism: SCRAM-SHA-512
    secret: ""
    userKey: username
    passwordKey: password
  # A PEM file, if the JVM does not trust the brokers' authority.
  ca:
    secret: ""
    key: ca.crt
  egress: []

mongodb:
  # Holds a connection string with no database. services.NAME.mongodbKey gives one service an account of its own.
  secret: ""
  key: uri
  egress: []

postgresql:
  # jdbc:postgresql://host:port/database
  url: ""
  secret: ""
  userKey: username
  passwordKey: password
  egress: []

keycloak:
  # The realm's URL, as in its tokens. Browsers and pods must both reach it.
  issuer: ""
  # Holds the secret of the client groundwork-services.
  secret: ""
  key: client-secret
  egress: []

# A PKCS #12 or JKS file that replaces the JVM's authorities. Its password is "changeit": it holds nothing secret.
trustStore:
  secret: ""
  key: truststore.p12

ingress:
  enabled: true
  className: ""
  host: ""
  tlsSecret: ""
  # The controller must let through uploads of 200 MB, and answers that take five minutes.
  annotations: {}

networkPolicy:
  enabled: true
  # NetworkPolicy peers that may reach the gateway: the ingress controller.
  gatewayFrom: []
  # Those that may read metrics: Prometheus.
  metricsFrom: []
  dns:
    - to:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: kube-system}
      ports:
        - {protocol: UDP, port: 53}
        - {protocol: TCP, port: 53}

# Of dates in title blocks and of readings.
timeZone: Asia/Shanghai
# How long a step of the process may take before it is an incident.
stepTimeout: PT15M

# RollingUpdate, or Recreate for an upgrade in which two versions must not meet.
strategy: RollingUpdate
# For each service that names no number of its own.
replicas: 2
podAnnotations: {}
nodeSelector: {}
tolerations: []

# Each also takes replicas, javaOptions (a list) and env (as in a container). The heap is 60 % of the memory limit.
services:
  gateway:
    resources:
      requests: {cpu: 100m, memory: 384Mi}
      limits: {memory: 512Mi}
  survey:
    resources:
      requests: {cpu: 250m, memory: 768Mi}
      limits: {memory: 1536Mi}
  calculation:
    # Batches that one replica sizes at once.
    threads: 2
    autoscaling:
      enabled: true
      minReplicas: 2
      maxReplicas: 6
      targetCpuPercent: 60
    resources:
      requests: {cpu: 1000m, memory: 1Gi}
      limits: {memory: 3Gi}
  workflow:
    resources:
      requests: {cpu: 250m, memory: 512Mi}
      limits: {memory: 1Gi}
  document:
    resources:
      requests: {cpu: 250m, memory: 768Mi}
      limits: {memory: 1536Mi}
  monitoring:
    resources:
      requests: {cpu: 250m, memory: 768Mi}
      limits: {memory: 1536Mi}
