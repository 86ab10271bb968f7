apiVersion: camel.apache.org/v1
kind: Kamelet
metadata:
  name: utlx-action
  labels:
    camel.apache.org/kamelet.type: action
  annotations:
    camel.apache.org/kamelet.group: Actions
    camel.apache.org/provider: UTL-X
spec:
  definition:
    title: UTL-X Action
    description: Transforms the body of each message with a UTL-X script.
    type: object
    required:
      - script
    properties:
      script:
        title: Script
        description: >-
          Where the script is: a path on the classpath, or a classpath:, file:, http:, https:, ref: or bean: resource.
        type: string
        example: file:/etc/utlx/order.utlx
      inputFormat:
        title: Input Format
        description: Replaces the input format in the header of the script.
        type: string
        enum: [auto, json, jsonl, xml, csv, yaml, odata, text, binary, java, xsd, jsch, avro, proto, osch, tsch]
      outputFormat:
        title: Output Format
        description: Replaces the output format in the header of the script.
        type: string
        enum: [json, jsonl, xml, csv, yaml, odata, text, binary, java, xsd, jsch, avro, proto, osch, tsch]
      pretty:
        title: Pretty
        description: Whether the output is indented, whatever the header of the script says.
        type: boolean
      numbers:
        title: Numbers
        description: The arithmetic of a script whose header names none. Use decimal for money.
        type: string
        enum: [double, decimal]
  dependencies:
    - camel:kamelet
    - camel:bean
    - mvn:io.utlx:camel-utlx:0.1.0-SNAPSHOT
  template:
    from:
      uri: kamelet:source
      steps:
        - to:
            uri: "utlx:{{script}}"
            parameters:
              inputFormat: "{{?inputFormat}}"
              outputFormat: "{{?outputFormat}}"
              pretty: "{{?pretty}}"
              numbers: "{{?numbers}}"
