<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:template match=".">
    <xsl:variable name="order" select="parse-json(.)"/>
    <Invoice id="{$order?id}">
      <Buyer>{$order?customer?lastName}</Buyer>
      <xsl:for-each select="$order?lines?*">
        <Line no="{?no}"><Sku>{?sku}</Sku><Text>{?name}</Text><Quantity>{?quantity}</Quantity></Line>
      </xsl:for-each>
    </Invoice>
  </xsl:template>
</xsl:stylesheet>
