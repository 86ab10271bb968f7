<?xml version="1.0" encoding="UTF-8"?>
<order>
  <warehouse>Bergen</warehouse>
  <line>
    <sku>SADDLE-2</sku>
    <quantity>3</quantity>
  </line>
</order>
