{{- range $component := include "umbra.components" . | splitList "," }}
{{- $scaler := (get $.Values $component).autoscaling }}
{{- if $scaler.enabled }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: {{ include "umbra.name" $ }}-{{ $component }}
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "umbra.labels" $ | nindent 4 }}
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: {{ include "umbra.name" $ }}-{{ $component }}
  minReplicas: {{ $scaler.minReplicas }}
  maxReplicas: {{ $scaler.maxReplicas }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: {{ $scaler.targetCpuPercent }}}
{{- end }}
{{- end }}
