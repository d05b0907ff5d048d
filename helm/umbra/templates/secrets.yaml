{{- if or .Values.database.password .Values.storage.s3.accessKey }}
---
apiVersion: v1
kind: Secret
metadata:
  name: {{ include "umbra.name" $ }}
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "umbra.labels" $ | nindent 4 }}
data:
  {{- with .Values.database.password }}
  database-password: {{ b64enc . | quote }}
  {{- end }}
  {{- if .Values.storage.s3.accessKey }}
  s3-access-key: {{ b64enc .Values.storage.s3.accessKey | quote }}
  s3-secret-key: {{ b64enc .Values.storage.s3.secretKey | quote }}
  {{- end }}
{{- end }}
{{- with .Values.auth.keys }}
---
apiVersion: v1
kind: Secret
metadata:
  name: {{ include "umbra.keysSecret" $ }}
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "umbra.labels" $ | nindent 4 }}
data:
  {{- range $caller, $key := . }}
  {{ quote $caller }}: {{ b64enc $key | quote }}
  {{- end }}
{{- end }}
