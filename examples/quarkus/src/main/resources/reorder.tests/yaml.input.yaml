stock:
  - {sku: PUMP-4, onHand: 8, minimum: &usual 5}
  - sku: "007"
    onHand: 1
    minimum: *usual
