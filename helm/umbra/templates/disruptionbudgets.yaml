{{- /* A budget for the one pod could only block a node's drain. */}}
{{- if and .Values.database.url .Values.podDisruptionBudget.enabled }}
{{- range $component := include "umbra.components" . | splitList "," }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ include "umbra.name" $ }}-{{ $component }}
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "umbra.labels" $ | nindent 4 }}
spec:
  maxUnavailable: {{ $.Values.podDisruptionBudget.maxUnavailable }}
  # While the database is away no pod is ready, and nodes must still drain.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      {{- include "umbra.selector" $ | nindent 6 }}
      app.kubernetes.io/component: {{ $component }}
{{- end }}
{{- end }}
