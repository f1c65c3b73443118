apiVersion: v2
name: groundwork
description: Highway ground treatment, from survey data to a signed drawing package
type: application
version: 0.1.0
appVersion: 0.1.0
kubeVersion: ">=1.30.0-0"
annotations:
  licenses: Apache-2.0
