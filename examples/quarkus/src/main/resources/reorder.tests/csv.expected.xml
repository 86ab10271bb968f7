<?xml version="1.0" encoding="UTF-8"?>
<order>
  <warehouse>Utrecht</warehouse>
  <line>
    <sku>00417</sku>
    <quantity>1</quantity>
  </line>
  <line>
    <sku>BELL, brass</sku>
    <quantity>6</quantity>
  </line>
</order>
