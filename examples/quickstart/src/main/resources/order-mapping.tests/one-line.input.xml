<order id="7">
  <customer><name>Atelier Vélo</name><country>FR</country></customer>
  <lines>
    <line sku="007"><quantity>3</quantity><price>0.10</price></line>
  </lines>
</order>
