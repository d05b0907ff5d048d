apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ include "umbra.name" $ }}
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "umbra.labels" $ | nindent 4 }}
data:
  application.yaml: {{ toYaml .Values.settings | quote }}
  stores: {{ include "umbra.stores" . | quote }}
