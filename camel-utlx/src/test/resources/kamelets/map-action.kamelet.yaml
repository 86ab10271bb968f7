apiVersion: camel.apache.org/v1
kind: Kamelet
metadata:
  name: map-action
spec:
  definition:
    required: [script]
    properties:
      script:
        type: string
  template:
    from:
      uri: kamelet:source
      steps:
        - to: "utlx:{{script}}"
