# A route configuration also covers the steps of a Kamelet, which a plain onException does not.
- routeConfiguration:
    onException:
      - onException:
          exception:
            - io.utlx.error.UtlxException
          handled:
            constant: {expression: "true"}
          steps:
            - removeHeaders: {pattern: "*"}
            - setHeader:
                name: CamelHttpResponseCode
                expression:
                  constant: {expression: "400"}
            - transform:
                expression:
                  language:
                    language: utlx
                    expression: |
                      %utlx 1.0 {dialect: "strict"}
                      output json
                      ---
                      {kind: $exception.kind, error: $exception.message}

- route:
    id: xml-order
    from:
      uri: platform-http:/stock?httpMethodRestrict=POST
      steps:
        - to: kamelet:reorder-action

- route:
    id: yaml-order
    from:
      uri: platform-http:/stock/yaml?httpMethodRestrict=POST
      steps:
        - to: kamelet:reorder-action?format=yaml
