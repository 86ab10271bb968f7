/** A worker that maps the orders of a Kafka topic to invoices. */
@NullMarked
package io.utlx.examples.kafka;

import org.jspecify.annotations.NullMarked;
