payments:
  - {name: Atelier Vélo, account: &own "0042", amount: 19.95}
  - name: NO
    account: *own
    amount: 5
