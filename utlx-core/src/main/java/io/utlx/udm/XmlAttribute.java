package io.utlx.udm;

/**
 * An attribute of an XML element. Namespace declarations are not attributes.
 *
 * @param name its name
 * @param value its value, which is untyped text
 */
public record XmlAttribute(XmlName name, StringValue value) {}
