{{- if .Values.serviceMonitor.enabled }}
# Every pod, workers included, is found through this service.
apiVersion: v1
kind: Service
metadata:
  name: {{ include "umbra.name" $ }}-metrics
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "umbra.labels" $ | nindent 4 }}
    app.kubernetes.io/component: metrics
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {{- include "umbra.selector" . | nindent 4 }}
  ports:
    - {name: metrics, port: 8080, targetPort: {{ include "umbra.managementPort" . }}}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: {{ include "umbra.name" $ }}
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "umbra.labels" $ | nindent 4 }}
    {{- with .Values.serviceMonitor.labels }}{{ toYaml . | nindent 4 }}{{ end }}
spec:
  selector:
    matchLabels:
      {{- include "umbra.selector" . | nindent 6 }}
      app.kubernetes.io/component: metrics
  endpoints:
    - port: metrics
      path: /actuator/prometheus
      interval: {{ .Values.serviceMonitor.interval }}
{{- end }}
