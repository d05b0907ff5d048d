{{/* A deployment's pod template. It takes a dict of root and component. */}}
{{- define "umbra.pod" -}}
{{- $values := .root.Values -}}
{{- $pod := get $values .component -}}
{{- $name := include "umbra.name" .root -}}
{{- $management := include "umbra.managementPort" .root -}}
{{- $keys := and (eq .component "api") (include "umbra.keysSecret" .root) -}}
{{- $configuration := print (toYaml $values.settings) (include (print .root.Template.BasePath "/secrets.yaml") .root) -}}
metadata:
  labels:
    {{- include "umbra.labels" .root | nindent 4 }}
    app.kubernetes.io/component: {{ .component }}
    {{- with $pod.podLabels }}{{ toYaml . | nindent 4 }}{{ end }}
  annotations:
    checksum/configuration: {{ sha256sum $configuration | quote }}
    {{- with $pod.podAnnotations }}{{ toYaml . | nindent 4 }}{{ end }}
spec:
  serviceAccountName: {{ $values.serviceAccount.existingName | default $name | quote }}
  automountServiceAccountToken: false
  # A service named umbra would add variables such as UMBRA_PORT, which read as settings.
  enableServiceLinks: false
  # A worker hands back its work within 25 s.
  terminationGracePeriodSeconds: 45
  securityContext: {{- toYaml $values.podSecurityContext | nindent 4 }}
  {{- with $values.imagePullSecrets }}
  imagePullSecrets: {{- toYaml . | nindent 4 }}
  {{- end }}
  {{- range $field, $value := pick $pod "nodeSelector" "tolerations" "affinity" "priorityClassName" "runtimeClassName" }}
  {{- if $value }}{{ dict $field $value | toYaml | nindent 2 }}{{ end }}
  {{- end }}
  {{- if $values.database.url }}
  topologySpreadConstraints:
    - topologyKey: kubernetes.io/hostname
      maxSkew: 1
      whenUnsatisfiable: ScheduleAnyway
      labelSelector:
        matchLabels:
          {{- include "umbra.selector" .root | nindent 10 }}
          app.kubernetes.io/component: {{ .component }}
  {{- end }}
  containers:
    - name: umbra
      image: {{ printf "%s:%s" $values.image.repository ($values.image.tag | default .root.Chart.AppVersion) | quote }}
      imagePullPolicy: {{ $values.image.pullPolicy }}
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities: {drop: [ALL]}
      env: {{- include "umbra.environment" . | trim | nindent 8 }}
      ports:
        - {name: http, containerPort: 8080}
        {{- if eq $management "management" }}
        - {name: management, containerPort: 8081}
        {{- end }}
      # Five minutes to start, because a start may migrate the database.
      startupProbe:
        httpGet: {path: /actuator/health/liveness, port: {{ $management }}}
        periodSeconds: 2
        timeoutSeconds: 2
        failureThreshold: 150
      # Patient, because a pod whose cores are all busy is not dead.
      livenessProbe:
        httpGet: {path: /actuator/health/liveness, port: {{ $management }}}
        periodSeconds: 15
        timeoutSeconds: 10
        failureThreshold: 6
      readinessProbe:
        httpGet: {path: /actuator/health/readiness, port: {{ $management }}}
        periodSeconds: 10
        timeoutSeconds: 8
      {{- if and $values.database.url (eq .component "api") }}
      # Requests still arrive until every proxy has heard that the pod is going.
      lifecycle:
        preStop:
          sleep: {seconds: 5}
      {{- end }}
      resources: {{- toYaml $pod.resources | nindent 8 }}
      volumeMounts:
        - {name: data, mountPath: /data}
        - {name: tmp, mountPath: /tmp}
        - {name: settings, mountPath: /etc/umbra/settings, readOnly: true}
        {{- if $keys }}
        # Each file's path is a setting's name.
        - {name: keys, mountPath: /etc/umbra/secrets/umbra/auth/keys, readOnly: true}
        {{- end }}
        {{- if $values.storage.folder.existingClaim }}
        # A folder of its own, so that the volume can hold other things.
        - {name: files, mountPath: /files, subPath: umbra}
        {{- end }}
        {{- with $values.extraVolumeMounts }}{{ toYaml . | nindent 8 }}{{ end }}
  volumes:
    {{- if $values.database.url }}
    - name: data
      emptyDir: {sizeLimit: {{ $pod.scratchSize }}}
    {{- else }}
    - name: data
      persistentVolumeClaim: {claimName: {{ include "umbra.dataClaim" .root | quote }}}
    {{- end }}
    - name: tmp
      emptyDir: {}
    - name: settings
      configMap: {name: {{ $name }}}
    {{- with $keys }}
    - name: keys
      secret: {secretName: {{ quote . }}}
    {{- end }}
    {{- with $values.storage.folder.existingClaim }}
    - name: files
      persistentVolumeClaim: {claimName: {{ quote . }}}
    {{- end }}
    {{- with $values.extraVolumes }}{{ toYaml . | nindent 4 }}{{ end }}
{{- end -}}
