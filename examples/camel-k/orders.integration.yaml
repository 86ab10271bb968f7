apiVersion: camel.apache.org/v1
kind: Integration
metadata:
  name: orders
spec:
  dependencies:
    - mvn:io.utlx:camel-utlx:0.1.0-SNAPSHOT
  traits:
    mount:
      resources:
        - configmap:utlx-scripts@/etc/utlx
    camel:
      properties:
        - scripts=/etc/utlx
  flows:
    - route:
        id: orders
        from:
          uri: platform-http:/orders?httpMethodRestrict=POST
          steps:
            - doTry:
                steps:
                  - to: "utlx:file:{{scripts}}/order.utlx"
                doCatch:
                  - exception:
                      - io.utlx.error.InputException
                      - io.utlx.error.EvaluationException
                    steps:
                      - setHeader:
                          name: CamelHttpResponseCode
                          constant: 400
                      - transform:
                          language:
                            language: utlx
                            expression: |
                              %utlx 1.0 {dialect: "strict"}
                              input auto
                              output json
                              ---
                              {error: $exception.message}
