<?xml version="1.0" encoding="UTF-8"?>
<order>
  <warehouse>Lyon</warehouse>
  <line>
    <sku>VÉLO &amp; CO</sku>
    <quantity>10</quantity>
  </line>
</order>
