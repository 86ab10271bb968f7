/** A Spring Boot application that maps payments with UTL-X. */
@NullMarked
package io.utlx.examples.springboot;

import org.jspecify.annotations.NullMarked;
