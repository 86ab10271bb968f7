package io.utlx.internal.editor.lsp;

import io.utlx.internal.editor.result.Refusal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Answers requests beside each other, so that a slow run on a sample holds up nothing else. */
final class Work {
    /** Enough for the deepest script that the limits allow. */
    private static final long STACK_BYTES = 64L << 20;

    private final ExecutorService threads = Executors.newCachedThreadPool(Work::thread);

    static Thread thread(Runnable task) {
        Thread thread = new Thread(null, task, "utlx-lsp", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Completing or cancelling the answer from outside interrupts the work on it. */
    @SuppressWarnings("FutureReturnValueIgnored") // Cancelling does not fail.
    <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> work) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        AtomicBoolean finished = new AtomicBoolean();
        Future<?> task = threads.submit(() -> {
            try {
                T result;
                try {
                    result = work.get();
                } finally {
                    // This thread goes on to send the answer, and must not be interrupted in that.
                    finished.set(true);
                }
                answer.complete(result);
            } catch (Refusal e) {
                answer.completeExceptionally(new ResponseErrorException(
                        new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null)));
            } catch (RuntimeException | VirtualMachineError e) {
                answer.completeExceptionally(e);
            }
        });
        answer.whenComplete((result, failure) -> task.cancel(!finished.get()));
        return answer;
    }
}
