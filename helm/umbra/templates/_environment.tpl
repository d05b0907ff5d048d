{{/* The container's environment. It takes a dict of root and component. */}}
{{- define "umbra.environment" -}}
{{- $database := .root.Values.database -}}
{{- $s3 := .root.Values.storage.s3 -}}
{{- $ownSecret := include "umbra.name" .root -}}
{{- $auth := .root.Values.auth -}}
{{- $answers := eq .component "api" -}}
{{- $imports := "file:/etc/umbra/settings/application.yaml" -}}
{{- if and $answers (include "umbra.keysSecret" .root) -}}
  {{- $imports = print $imports ",configtree:/etc/umbra/secrets/" -}}
{{- end -}}
{{- $plain := dict
    "SERVER_ADDRESS" "0.0.0.0"
    "UMBRA_DATA_DIR" "/data"
    "UMBRA_ROLE" (empty $database.url | ternary "all" .component)
    "SPRING_CONFIG_IMPORT" $imports
    "MANAGEMENT_SERVER_PORT" (and (eq (include "umbra.managementPort" .root) "management") "8081")
    "UMBRA_AUTH_ISSUER_URI" (and $answers $auth.issuerUri)
    "UMBRA_AUTH_AUDIENCE" (and $answers $auth.audience)
    "UMBRA_CORS_ORIGINS" (and $answers (join "," .root.Values.cors.origins))
    "SPRING_DATASOURCE_URL" $database.url
    "SPRING_DATASOURCE_USERNAME" (and $database.url $database.username)
    "UMBRA_STORAGE_FOLDER" (and .root.Values.storage.folder.existingClaim "/files")
    "UMBRA_STORAGE_S3_BUCKET" $s3.bucket
    "UMBRA_STORAGE_S3_ENDPOINT" $s3.endpoint
    "UMBRA_STORAGE_S3_REGION" $s3.region
    "LOGGING_STRUCTURED_FORMAT_CONSOLE" (and .root.Values.jsonLogs "ecs") -}}
{{- $secret := dict -}}
{{- if $database.existingSecret -}}
  {{- $_ := set $secret "SPRING_DATASOURCE_PASSWORD" (list $database.existingSecret $database.passwordKey) -}}
{{- else if $database.password -}}
  {{- $_ := set $secret "SPRING_DATASOURCE_PASSWORD" (list $ownSecret "database-password") -}}
{{- end -}}
{{- if $s3.existingSecret -}}
  {{- $_ := set $secret "UMBRA_STORAGE_S3_ACCESS_KEY" (list $s3.existingSecret $s3.accessKeyKey) -}}
  {{- $_ := set $secret "UMBRA_STORAGE_S3_SECRET_KEY" (list $s3.existingSecret $s3.secretKeyKey) -}}
{{- else if $s3.accessKey -}}
  {{- $_ := set $secret "UMBRA_STORAGE_S3_ACCESS_KEY" (list $ownSecret "s3-access-key") -}}
  {{- $_ := set $secret "UMBRA_STORAGE_S3_SECRET_KEY" (list $ownSecret "s3-secret-key") -}}
{{- end -}}
{{- range $name, $value := $plain }}
{{- if $value }}
- name: {{ $name }}
  value: {{ quote $value }}
{{- end }}
{{- end }}
{{- range $name, $source := $secret }}
- name: {{ $name }}
  valueFrom:
    secretKeyRef: {name: {{ first $source | quote }}, key: {{ last $source | quote }}}
{{- end }}
{{- with .root.Values.extraEnv }}
{{ toYaml . }}
{{- end }}
{{- end -}}
