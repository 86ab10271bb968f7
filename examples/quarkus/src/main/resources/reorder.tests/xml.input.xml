<stock>
  <item><sku>VÉLO &amp; CO</sku><onHand>2</onHand><minimum>12</minimum></item>
</stock>
