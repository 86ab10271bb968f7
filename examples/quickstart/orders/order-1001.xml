<?xml version="1.0" encoding="UTF-8"?>
<order id="1001">
  <customer>
    <name>Harbour Bicycles</name>
    <country>NL</country>
  </customer>
  <lines>
    <line sku="CHAIN-9">
      <quantity>3</quantity>
      <price>19.90</price>
    </line>
    <line sku="00417">
      <quantity>10</quantity>
      <price>0.35</price>
    </line>
  </lines>
</order>
