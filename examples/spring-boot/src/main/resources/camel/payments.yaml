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
                {kind: $exception.kind, error: $exception.message, violations: $exception.violations}

- route:
    id: refunds
    from:
      uri: platform-http:/refunds
      parameters: {httpMethodRestrict: POST}
      steps:
        - to: {uri: "utlx:refund.utlx"}
        - removeHeaders: {pattern: "*", excludePattern: Content-Type}

- route:
    id: payments
    from:
      uri: platform-http:/payments
      parameters: {httpMethodRestrict: POST}
      steps:
        - to: {uri: "utlx:batch.utlx"}
        # Camel would send the headers of the request back.
        - removeHeaders: {pattern: "*", excludePattern: Content-Type}
        - setHeader:
            name: Batch-Total
            expression:
              language:
                language: utlx
                expression: toString(sum($input.transfers.amount))
