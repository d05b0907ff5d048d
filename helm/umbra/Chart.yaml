apiVersion: v2
name: umbra
description: A web service that renders black holes
type: application
version: 0.1.0
appVersion: 0.1.0
# The API pods pause before they stop, which needs the sleep action.
kubeVersion: ">=1.30.0-0"
keywords: [black-hole, ray-tracing, general-relativity]
