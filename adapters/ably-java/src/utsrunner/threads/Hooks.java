package utsrunner.threads;

import java.io.PrintStream;
import java.net.SocketException;
import java.util.concurrent.locks.LockSupport;

/**
 * What the agent makes the SDK and the JDK call for time and threads. The JVM's own threads share
 * the JDK's classes, and get the real thing.
 */
public final class Hooks {
  private static final long NANOS_PER_MILLI = 1_000_000;

  private Hooks() {}

  public static long currentTimeMillis() {
    return Scheduler.current() == null ? System.currentTimeMillis() : Scheduler.now();
  }

  public static long nanoTime() {
    return Scheduler.current() == null ? System.nanoTime() : Scheduler.now() * NANOS_PER_MILLI;
  }

  public static void starting(Thread thread) {
    boolean isNew = thread.getState() == Thread.State.NEW;
    // The JDK's housekeeping threads, such as cleaners, may start on first use of a class.
    boolean isJdks = thread.getClass().getName().startsWith("jdk.");
    if (Scheduler.current() != null && isNew && !isJdks && Scheduler.find(thread) == null) {
      Scheduler.starting(thread);
    }
  }

  /** Stands first in every {@code run()}, since any of them may be the body of a thread. */
  public static void running() {
    SdkThread self = Scheduler.current();
    if (self == null || !self.begun) {
      Scheduler.started();
    }
  }

  public static void exiting() {
    running();
    SdkThread self = Scheduler.current();
    if (self != null) {
      Scheduler.exiting(self);
    }
  }

  public static void interrupting(Thread thread) {
    if (Scheduler.current() != null) {
      Scheduler.wake(Scheduler.find(thread));
    }
  }

  public static void betweenTasks() {
    Scheduler.betweenTasks();
  }

  public static void sleep(long millis, int nanos) throws InterruptedException {
    sleep(nanos > 0 ? millis + 1 : millis);
  }

  public static void sleep(long millis) throws InterruptedException {
    if (Scheduler.current() == null) {
      Thread.sleep(millis);
      return;
    }
    Thread self = Thread.currentThread();
    Scheduler.await("sleep", self::isInterrupted, after(millis));
    throwIfInterrupted();
  }

  public static void join(Thread thread) throws InterruptedException {
    join(thread, 0);
  }

  public static void join(Thread thread, long millis) throws InterruptedException {
    SdkThread other = Scheduler.current() == null ? null : Scheduler.find(thread);
    if (other == null) {
      thread.join(millis);
      return;
    }
    Thread self = Thread.currentThread();
    long deadline = millis == 0 ? Scheduler.NEVER : after(millis);
    Scheduler.await(thread, () -> other.finished || self.isInterrupted(), deadline);
    throwIfInterrupted();
  }

  public static void park() {
    park(null);
  }

  public static void park(Object blocker) {
    if (Scheduler.current() == null) {
      LockSupport.park(blocker);
    } else {
      parkUntil(blocker, Scheduler.NEVER);
    }
  }

  public static void parkNanos(long nanos) {
    parkNanos(null, nanos);
  }

  public static void parkNanos(Object blocker, long nanos) {
    if (Scheduler.current() == null) {
      LockSupport.parkNanos(blocker, nanos);
    } else if (nanos > 0) {
      parkUntil(blocker, after((nanos - 1) / NANOS_PER_MILLI + 1));
    }
  }

  public static void parkUntil(Object blocker, long deadline) {
    SdkThread self = Scheduler.current();
    if (self == null) {
      LockSupport.parkUntil(blocker, deadline);
    } else if (isJdkHousekeeping(blocker)) {
      Thread.yield(); // A park may return for no reason, and its caller then tries again.
    } else {
      if (!self.permit && !self.thread.isInterrupted()) {
        Scheduler.block(blocker == null ? "park" : blocker, deadline);
      }
      self.permit = false;
    }
  }

  public static void unpark(Thread thread) {
    SdkThread other = Scheduler.current() == null ? null : Scheduler.find(thread);
    if (other == null) {
      LockSupport.unpark(thread);
    } else {
      other.permit = true;
      // A thread that waits on a monitor keeps the permit for its next park.
      if (!Monitors.isWaiting(other)) {
        Scheduler.wake(other);
      }
    }
  }

  /** The SDK logs each failed dial with its stack, on standard output, which goes nowhere. */
  public static void printStackTrace(Throwable error, PrintStream stream) {
    if (stream != System.out) {
      error.printStackTrace(stream);
    }
  }

  /** Stands first in the JDK's one function that makes a socket. */
  public static void refuseSocket() throws SocketException {
    throw new SocketException("the SDK may not open a real socket");
  }

  /** The time that many milliseconds from now, which may be never. */
  public static long after(long millis) {
    long now = Scheduler.now();
    return millis >= Scheduler.NEVER - now ? Scheduler.NEVER : now + millis;
  }

  /** True unless a thread of the SDK holds the lock: the JVM's own release theirs by themselves. */
  private static boolean isJdkHousekeeping(Object blocker) {
    return Deadlocks.isLock(blocker)
        && !Scheduler.isStopping()
        && Deadlocks.isForeign(Deadlocks.lockOwner(blocker));
  }

  private static void throwIfInterrupted() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }
}
