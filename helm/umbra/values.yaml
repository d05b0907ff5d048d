# With no values: one pod, with SQLite and the files on a volume.
# With database.url, and a bucket or a shared folder: API pods and worker pods.
# docs/deployment.md describes each value.

image:
  repository: umbra
  tag: "" # The chart's appVersion
  pullPolicy: IfNotPresent
imagePullSecrets: []
fullnameOverride: ""

# Any setting of docs/settings.md, such as {umbra.retention: 7d}.
settings: {}
jsonLogs: true
extraEnv: []
extraVolumes: []
extraVolumeMounts: []

# With no key and no issuer, anyone who reaches the service can use it. See docs/security.md.
auth:
  keys: {} # {alice: KEY}
  existingSecret: "" # Each of its entries is a caller's name and key
  issuerUri: ""
  audience: ""

cors:
  origins: []

metrics:
  ownPort: false # Moves probes and metrics to port 8081, which the service leaves out. Keys or an issuer do so too

# The volume of the one pod. It outlives the release.
persistence:
  size: 30Gi
  storageClass: ""
  existingClaim: ""

database:
  url: "" # jdbc:postgresql://host:5432/umbra
  username: umbra
  password: ""
  existingSecret: ""
  passwordKey: password

storage:
  s3:
    bucket: ""
    endpoint: ""
    region: ""
    accessKey: ""
    secretKey: ""
    existingSecret: ""
    accessKeyKey: access-key
    secretKeyKey: secret-key
  folder:
    existingClaim: "" # ReadWriteMany

# An upgrade that points at other jobs or files is refused, with a code to put here if you mean it.
confirmMove: ""

# The API pods, or the one pod.
api:
  # replicas: 2 with a database, and otherwise 1
  resources:
    requests: {cpu: "1", memory: 2Gi}
    limits: {memory: 2Gi}
  scratchSize: 5Gi
  autoscaling:
    enabled: false
    minReplicas: 2
    maxReplicas: 6
    targetCpuPercent: 80
  podAnnotations: {}
  podLabels: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}
  priorityClassName: ""
  runtimeClassName: ""

worker:
  # replicas: 2
  resources:
    requests: {cpu: "2", memory: 2Gi}
    limits: {cpu: "2", memory: 2Gi} # A worker computes on one thread for each core of its limit
  scratchSize: 20Gi
  autoscaling:
    enabled: false
    minReplicas: 1
    maxReplicas: 10
    targetCpuPercent: 80
  keda:
    enabled: false
    minReplicas: 1
    maxReplicas: 10
    targetCpuPercent: 80
    queuedPerWorker: 4
    prometheusUrl: ""
    query: ""
    authenticationRef: ""
    authModes: ""
  podAnnotations: {}
  podLabels: {}
  nodeSelector: {}
  tolerations: []
  affinity: {}
  priorityClassName: ""
  runtimeClassName: ""

service:
  type: ClusterIP
  port: 80
  annotations: {}

ingress:
  enabled: false
  className: ""
  annotations: {}
  hosts: []
  tlsSecret: ""

podDisruptionBudget:
  enabled: true
  maxUnavailable: 1

networkPolicy:
  enabled: false
  apiFrom: []
  metricsFrom: []
  egress: []

serviceMonitor:
  enabled: false
  interval: 30s
  labels: {}

serviceAccount:
  existingName: ""
  annotations: {}

podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile: {type: RuntimeDefault}
