{{- $keda := .Values.worker.keda }}
{{- if $keda.enabled }}
{{- /* Every pod reports the whole queue, so their figures must not be added up. */}}
{{- /* ">= 0" drops the NaN of a database outage, which older versions of KEDA take for an empty queue. */}}
{{- $depth := printf `max(sum by (instance) (umbra_queue_depth{namespace="%s",service="%s-metrics"} >= 0))` .Release.Namespace (include "umbra.name" .) }}
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: {{ include "umbra.name" $ }}-worker
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "umbra.labels" $ | nindent 4 }}
spec:
  scaleTargetRef:
    name: {{ include "umbra.name" . }}-worker
  minReplicaCount: {{ $keda.minReplicas }}
  maxReplicaCount: {{ $keda.maxReplicas }}
  advanced:
    horizontalPodAutoscalerConfig:
      # KEDA's own choice of name can pass 63 characters.
      name: {{ include "umbra.name" . }}-keda
  triggers:
    - type: prometheus
      metadata:
        serverAddress: {{ quote $keda.prometheusUrl }}
        query: {{ $keda.query | default $depth | quote }}
        threshold: {{ int $keda.queuedPerWorker | quote }}
        # No figure is an error, not an empty queue.
        ignoreNullValues: "false"
        {{- with $keda.authModes }}
        authModes: {{ quote . }}
        {{- end }}
      {{- with $keda.authenticationRef }}
      authenticationRef: {name: {{ quote . }}}
      {{- end }}
    # The depth leaves out running work, so this keeps busy workers once the queue is empty.
    - type: cpu
      metricType: Utilization
      metadata:
        value: {{ quote $keda.targetCpuPercent }}
{{- end }}
