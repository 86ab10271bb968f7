<payments>
  <payment><name>Black &amp; Söhne</name><account>007</account><amount>1250.75</amount></payment>
</payments>
