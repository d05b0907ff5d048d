{{/* Refuses what the schema cannot: values that together would lose data, or would not do what they say. */}}
{{- define "umbra.refusals" -}}
{{- include "umbra.refuseStores" . -}}
{{- include "umbra.refuseOwnSettings" . -}}
{{- include "umbra.refuseSecrets" . -}}
{{- include "umbra.refuseScaling" . -}}
{{- include "umbra.refuseNetwork" . -}}
{{- include "umbra.refuseMove" . -}}
{{- end -}}

{{- define "umbra.refuseStores" -}}
{{- $s3 := .Values.storage.s3 -}}
{{- $folder := .Values.storage.folder.existingClaim -}}
{{- if and $s3.bucket $folder -}}
  {{- fail "storage.s3.bucket and storage.folder.existingClaim are both set, but files have one home; remove one" -}}
{{- end -}}
{{- if and (not $s3.bucket) (or $s3.endpoint $s3.accessKey $s3.existingSecret) -}}
  {{- fail "storage.s3 has no bucket, so no file would go there; set storage.s3.bucket" -}}
{{- end -}}
{{- if .Values.database.url -}}
  {{- if not (or $s3.bucket $folder) -}}
    {{- fail "database.url is set, but files would vanish with the pod that made them; set storage.s3.bucket or storage.folder.existingClaim" -}}
  {{- end -}}
  {{- with and $folder (lookup "v1" "PersistentVolumeClaim" .Release.Namespace $folder) -}}
    {{- if not (has "ReadWriteMany" .spec.accessModes) -}}
      {{- fail (printf "the claim %s is not ReadWriteMany, so pods on other nodes could not share its files; name one that is, or use storage.s3" $folder) -}}
    {{- end -}}
  {{- end -}}
{{- else -}}
  {{- $wayOut := "set database.url, and storage.s3.bucket or storage.folder.existingClaim" -}}
  {{- if or (gt (int .Values.api.replicas) 1) .Values.api.autoscaling.enabled -}}
    {{- fail (printf "api.replicas above 1 or api.autoscaling would put two pods on SQLite, which serves one; %s" $wayOut) -}}
  {{- end -}}
  {{- if or .Values.worker.replicas .Values.worker.autoscaling.enabled .Values.worker.keda.enabled -}}
    {{- fail (printf "worker.replicas, worker.autoscaling or worker.keda would put two pods on SQLite, which serves one; %s" $wayOut) -}}
  {{- end -}}
  {{- if or .Values.database.password .Values.database.existingSecret -}}
    {{- fail "database has a password but no url, so jobs would go to SQLite; set database.url" -}}
  {{- end -}}
{{- end -}}
{{- end -}}

{{/* The full names of the settings in a nested map, each followed by a space. */}}
{{- define "umbra.settingNames" -}}
{{- range $name, $value := .map -}}
  {{- if kindIs "map" $value -}}
    {{- include "umbra.settingNames" (dict "prefix" (printf "%s%s." $.prefix $name) "map" $value) -}}
  {{- else -}}
    {{- printf "%s%s " $.prefix $name -}}
  {{- end -}}
{{- end -}}
{{- end -}}

{{/* Set behind the chart's back, these would escape its checks, or move the data off its volume. */}}
{{- define "umbra.refuseOwnSettings" -}}
{{- $own := dict
    "umbradatadir" "use persistence"
    "umbrarole" "use database.url, which gives API and worker pods"
    "umbrastoragefolder" "use storage.folder.existingClaim"
    "umbrastorages3bucket" "use storage.s3.bucket"
    "umbrastorages3endpoint" "use storage.s3.endpoint"
    "springdatasourceurl" "use database.url"
    "serveraddress" "use networkPolicy"
    "serverport" "use service.port"
    "managementserverport" "use metrics.ownPort" -}}
{{- $names := include "umbra.settingNames" (dict "prefix" "" "map" .Values.settings) | splitList " " -}}
{{- range .Values.extraEnv }}{{ $names = append $names .name }}{{ end -}}
{{- range $name := $names -}}
  {{- with get $own (regexReplaceAll "[-._]" (lower $name) "") -}}
    {{- fail (printf "%s cannot be in settings or extraEnv, because the chart sets it; %s" $name .) -}}
  {{- end -}}
{{- end -}}
{{- end -}}

{{- define "umbra.refuseSecrets" -}}
{{- with .Values.auth -}}
  {{- if and .keys .existingSecret -}}
    {{- fail "auth.keys and auth.existingSecret are both set; remove one" -}}
  {{- end -}}
  {{- range $caller, $key := .keys -}}
    {{- if not (regexMatch "^[!-~]+$" (trim $key)) -}}
      {{- fail (printf "auth.keys.%s is empty, or has a space or a character beyond ASCII; use one such as `openssl rand -hex 24` makes" $caller) -}}
    {{- end -}}
  {{- end -}}
  {{- if and .audience (not .issuerUri) -}}
    {{- fail "auth.audience is set, but no token would be read; set auth.issuerUri" -}}
  {{- end -}}
{{- end -}}
{{- with .Values.database -}}
  {{- if and .password .existingSecret -}}
    {{- fail "database.password and database.existingSecret are both set; remove one" -}}
  {{- end -}}
  {{- if regexMatch "[?&]password=|^[^?]*@" .url -}}
    {{- fail "database.url holds a password, which anyone who can list pods could read; use database.password or database.existingSecret" -}}
  {{- end -}}
{{- end -}}
{{- with .Values.storage.s3 -}}
  {{- if ne (empty .accessKey) (empty .secretKey) -}}
    {{- fail "storage.s3.accessKey and storage.s3.secretKey go together; set both or neither" -}}
  {{- end -}}
  {{- if and .accessKey .existingSecret -}}
    {{- fail "storage.s3.accessKey and storage.s3.existingSecret are both set; remove one" -}}
  {{- end -}}
{{- end -}}
{{- end -}}

{{- define "umbra.refuseScaling" -}}
{{- $worker := .Values.worker -}}
{{- if and $worker.autoscaling.enabled $worker.keda.enabled -}}
  {{- fail "worker.autoscaling and worker.keda would fight over the workers; enable one" -}}
{{- end -}}
{{- range $name, $scaler := dict "api.autoscaling" .Values.api.autoscaling "worker.autoscaling" $worker.autoscaling "worker.keda" $worker.keda -}}
  {{- if and $scaler.enabled (gt (int $scaler.minReplicas) (int $scaler.maxReplicas)) -}}
    {{- fail (printf "%s.minReplicas %v is above maxReplicas %v; raise maxReplicas" $name $scaler.minReplicas $scaler.maxReplicas) -}}
  {{- end -}}
{{- end -}}
{{- if and $worker.keda.enabled (not $worker.keda.prometheusUrl) -}}
  {{- fail "worker.keda reads the queue's depth from Prometheus; set worker.keda.prometheusUrl" -}}
{{- end -}}
{{- if and $worker.keda.enabled (not (or .Values.serviceMonitor.enabled $worker.keda.query)) -}}
  {{- fail "worker.keda would find no queue depth in Prometheus; set serviceMonitor.enabled, or a worker.keda.query that fits your own scraping" -}}
{{- end -}}
{{- end -}}

{{- define "umbra.refuseNetwork" -}}
{{- if and .Values.ingress.enabled (not .Values.ingress.hosts) -}}
  {{- fail "ingress has no host; set ingress.hosts, such as {umbra.example.org}" -}}
{{- end -}}
{{- if and .Values.networkPolicy.enabled .Values.serviceMonitor.enabled (not .Values.networkPolicy.metricsFrom) -}}
  {{- fail "networkPolicy would keep Prometheus out; name it in networkPolicy.metricsFrom" -}}
{{- end -}}
{{- end -}}

{{/* Nothing copies data between stores, so after a move the jobs or their files would seem gone. */}}
{{- define "umbra.refuseMove" -}}
{{- $new := include "umbra.stores" . -}}
{{- $old := $new -}}
{{- /* Not by name, because a new fullnameOverride renames the volume too. */ -}}
{{- range (lookup "v1" "ConfigMap" .Release.Namespace "").items -}}
  {{- if eq (dig "metadata" "annotations" "meta.helm.sh/release-name" "" .) $.Release.Name -}}
    {{- $old = dig "data" "stores" $old . -}}
  {{- end -}}
{{- end -}}
{{- $code := printf "%s %s" $old $new | sha256sum | trunc 8 | printf "move-%s" -}}
{{- if and (ne $old $new) (ne .Values.confirmMove $code) -}}
  {{- fail (printf "this release has %s, but these values have %s. Nothing is copied. If you left out your values, pass them again; if you mean to move, add --set confirmMove=%s" $old $new $code) -}}
{{- end -}}
{{- end -}}
