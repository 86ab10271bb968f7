/** JSON Schema and OpenAPI components as the types of a script's inputs and outputs, and validation against them. */
@NullMarked
package io.utlx.internal.schema.json;

import org.jspecify.annotations.NullMarked;
