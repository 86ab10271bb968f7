/** Configures the UTL-X component and language from the properties of a Spring Boot application. */
@NullMarked
package io.utlx.camel.springboot;

import org.jspecify.annotations.NullMarked;
