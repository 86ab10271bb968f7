openapi: 3.1.0
info: {title: Payments, version: "1"}
components:
  schemas:
    Refund:
      type: object
      required: [payment, amount]
      additionalProperties: false
      properties:
        payment: {type: string, pattern: "^P-[0-9]+$"}
        amount: {type: number, exclusiveMinimum: 0, multipleOf: 0.01}
