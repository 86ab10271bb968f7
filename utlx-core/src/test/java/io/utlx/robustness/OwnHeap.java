package io.utlx.robustness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/** Runs tests that fill a heap in a JVM that holds nothing of other tests. The default limits follow its heap. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(ChildJvm.class)
@interface OwnHeap {
    int megabytes() default 128;

    /** Whether a third of the heap is in other use. */
    boolean crowded() default false;

    /** Whether the JVM exits on any OutOfMemoryError, even one that would be caught. */
    boolean exits() default true;
}
