{{- include "umbra.refusals" . }}
{{- range $component := include "umbra.components" . | splitList "," }}
{{- $pod := get $.Values $component }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ include "umbra.name" $ }}-{{ $component }}
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "umbra.labels" $ | nindent 4 }}
    app.kubernetes.io/component: {{ $component }}
spec:
  {{- if not (or $pod.autoscaling.enabled (dig "keda" "enabled" false $pod)) }}
  replicas: {{ dig "replicas" (empty $.Values.database.url | ternary 1 2) $pod }}
  {{- end }}
  strategy:
    {{- if $.Values.database.url }}
    type: RollingUpdate
    rollingUpdate: {maxSurge: 25%, maxUnavailable: {{ eq $component "api" | ternary 0 1 }}}
    {{- else }}
    # The old pod lets go of SQLite before the new one starts.
    type: Recreate
    {{- end }}
  selector:
    matchLabels:
      {{- include "umbra.selector" $ | nindent 6 }}
      app.kubernetes.io/component: {{ $component }}
  template: {{- include "umbra.pod" (dict "root" $ "component" $component) | nindent 4 }}
{{- end }}
