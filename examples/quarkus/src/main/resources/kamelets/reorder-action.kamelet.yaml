apiVersion: camel.apache.org/v1
kind: Kamelet
metadata:
  name: reorder-action
  labels:
    camel.apache.org/kamelet.type: action
spec:
  definition:
    title: Reorder
    description: Turns a stock report into a purchase order.
    type: object
    properties:
      format:
        title: Format
        description: The format of the order.
        type: string
        default: xml
  template:
    from:
      uri: kamelet:source
      steps:
        - to: "utlx:reorder.utlx?outputFormat={{format}}"
        # Camel would send the headers of the request back.
        - removeHeaders:
            pattern: "*"
            excludePattern: Content-Type
