# The stores of cluster.yaml, with existing secrets and every option that goes with them.
image: {repository: example/umbra, tag: "1.0"}
imagePullSecrets: [{name: pull}]
settings:
  umbra.retention: 7d
  umbra.gpu: auto
  umbra:
    limits: {picture-pixels: 20000000, stored-bytes: 500GB}
extraEnv: [{name: JAVA_TOOL_OPTIONS, value: -Xmx1g}]
extraVolumes: [{name: authority, configMap: {name: authority}}]
extraVolumeMounts: [{name: authority, mountPath: /etc/authority}]
auth: {existingSecret: keys, issuerUri: "https://login.example.org/realms/dome", audience: umbra}
cors: {origins: ["https://dome.example.org", "http://localhost:3000"]}
database:
  url: jdbc:postgresql://postgres:5432/umbra?sslmode=prefer
  existingSecret: postgres
storage:
  s3: {bucket: umbra, endpoint: "http://s3:8333", region: eu-west-1, existingSecret: s3}
api:
  autoscaling: {enabled: true}
  podAnnotations: {example.org/team: dome}
  podLabels: {team: dome}
worker:
  keda:
    enabled: true
    prometheusUrl: http://prometheus.monitoring:9090
    authenticationRef: prometheus
    authModes: bearer
  resources:
    limits: {nvidia.com/gpu: 1}
  nodeSelector: {pool: compute}
  tolerations: [{key: compute, operator: Exists}]
  affinity:
    nodeAffinity:
      preferredDuringSchedulingIgnoredDuringExecution:
        - weight: 1
          preference: {matchExpressions: [{key: spot, operator: Exists}]}
service: {annotations: {example.org/team: dome}}
ingress:
  enabled: true
  className: traefik
  annotations: {example.org/team: dome}
  hosts: [umbra.example.org]
  tlsSecret: umbra-tls
podDisruptionBudget: {maxUnavailable: 25%}
networkPolicy:
  enabled: true
  apiFrom: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: ingress}}}]
  metricsFrom: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}]
  egress: [{ports: [{port: 5432}, {port: 8333}]}]
serviceMonitor: {enabled: true, labels: {release: prometheus}}
serviceAccount: {annotations: {example.org/role: umbra}}
