<order id="1001">
  <customer>Zoë Müller</customer>
  <country>NL</country>
  <line quantity="3" price="19.99"/>
  <line quantity="1" price="0.10"/>
</order>
