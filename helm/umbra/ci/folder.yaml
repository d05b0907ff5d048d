# Files in a shared folder, and workers that scale on their CPU use.
database:
  url: jdbc:postgresql://postgres:5432/umbra
  existingSecret: postgres
storage:
  folder: {existingClaim: shared}
worker:
  autoscaling: {enabled: true}
networkPolicy: {enabled: true}
jsonLogs: false
