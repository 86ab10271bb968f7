<?xml version="1.0" encoding="UTF-8"?>
<order>
  <warehouse>central</warehouse>
  <line>
    <sku>007</sku>
    <quantity>4</quantity>
  </line>
</order>
