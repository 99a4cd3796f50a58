package utsrunner.values;

import java.util.function.Consumer;
import utsrunner.threads.Scheduler;

/** The outcome of an operation, of the SDK's or of the spec's. Only the first one counts. */
public final class Promise {
  private boolean done;
  private Object value;
  private RuntimeException error;
  private Consumer<Promise> listener;

  public void resolve(Object result) {
    finish(result, null);
  }

  /** The error is a {@link Raised} or a {@link Fault}. */
  public void reject(RuntimeException failure) {
    finish(null, failure);
  }

  public boolean isDone() {
    return done;
  }

  public boolean isFault() {
    return error instanceof Fault;
  }

  public void whenDone(Consumer<Promise> action) {
    listener = action;
    if (done) {
      action.accept(this);
    }
  }

  /** Blocks the SDK's thread until there is an outcome, and returns or throws it. */
  public Object await() {
    Scheduler.await(this, this::isDone, Scheduler.NEVER);
    if (error != null) {
      throw error;
    }
    return value;
  }

  private void finish(Object result, RuntimeException failure) {
    if (done) {
      return;
    }
    done = true;
    value = result;
    error = failure;
    Scheduler.signal(this);
    if (listener != null) {
      listener.accept(this);
    }
  }
}
