apiVersion: camel.apache.org/v1
kind: Pipe
metadata:
  name: payments
  annotations:
    trait.camel.apache.org/mount.resources: '["configmap:utlx-scripts@/etc/utlx"]'
    trait.camel.apache.org/camel.properties: '["scripts=/etc/utlx", "camel.component.kafka.brokers=kafka:9092"]'
spec:
  source:
    uri: kafka:payment-files
  steps:
    - ref:
        apiVersion: camel.apache.org/v1
        kind: Kamelet
        name: utlx-action
      properties:
        script: "file:{{scripts}}/payment.utlx"
  sink:
    uri: kafka:payments
