{{/* Short enough that the longest suffix, -metrics, still fits a name's 63 characters. */}}
{{- define "umbra.name" -}}
{{- $name := contains "umbra" .Release.Name | ternary .Release.Name (printf "%s-umbra" .Release.Name) -}}
{{- .Values.fullnameOverride | default $name | replace "." "-" | trunc 55 | trimSuffix "-" -}}
{{- end -}}

{{- define "umbra.selector" -}}
app.kubernetes.io/name: umbra
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end -}}

{{- define "umbra.labels" -}}
{{ include "umbra.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ printf "%s-%s" .Chart.Name .Chart.Version | replace "+" "_" }}
{{- end -}}

{{/* The deployments, for splitList. Without a database the API pod does the work too. */}}
{{- define "umbra.components" -}}
api{{ if .Values.database.url }},worker{{ end }}
{{- end -}}

{{- define "umbra.dataClaim" -}}
{{ .Values.persistence.existingClaim | default (printf "%s-data" (include "umbra.name" .)) }}
{{- end -}}

{{/* Where the jobs and the files are, in words. An upgrade compares this with the last release's, so never reword it. */}}
{{- define "umbra.stores" -}}
{{- $volume := printf "the volume %s" (include "umbra.dataClaim" .) -}}
jobs in {{ .Values.database.url | splitList "?" | first | default $volume }} and files in
{{- with .Values.storage }}
{{- if .s3.bucket }} the bucket {{ .s3.bucket }}{{ with .s3.endpoint }} at {{ trimSuffix "/" . }}{{ end }}
{{- else if .folder.existingClaim }} the folder {{ .folder.existingClaim }}
{{- else }} {{ $volume }}
{{- end }}
{{- end }}
{{- end -}}
