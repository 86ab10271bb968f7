<order id="1001" currency="eur">
  <customer>Zoë Müller</customer>
  <line quantity="3" price="19.99"/>
  <line quantity="1" price="0.10"/>
</order>
