{{/* The secret that holds the callers' keys, if there are any. */}}
{{- define "umbra.keysSecret" -}}
{{- if .Values.auth.keys }}{{ include "umbra.name" . }}-keys{{ else }}{{ .Values.auth.existingSecret }}{{ end -}}
{{- end -}}

{{/* Empty if the service is open. Keys may also come by way of settings or extraEnv. */}}
{{- define "umbra.guarded" -}}
{{- $names := include "umbra.settingNames" (dict "prefix" "" "map" .Values.settings) -}}
{{- range .Values.extraEnv }}{{ $names = print $names " " .name }}{{ end -}}
{{- if or (include "umbra.keysSecret" .) .Values.auth.issuerUri (regexMatch "(?i)umbra.auth.(keys|issuer)" $names) }}true{{ end -}}
{{- end -}}

{{/* The port of probes and metrics. On the public one, Prometheus would need a key. */}}
{{- define "umbra.managementPort" -}}
{{- if or .Values.metrics.ownPort (include "umbra.guarded" .) }}management{{ else }}http{{ end -}}
{{- end -}}
