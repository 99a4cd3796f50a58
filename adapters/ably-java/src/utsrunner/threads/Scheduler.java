package utsrunner.threads;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Runs the SDK's threads one at a time, each until it waits, in the order in which they became
 * ready. The operating system never chooses, so a run is the same under any load, and the SDK is
 * idle exactly when no thread is ready.
 *
 * <p>The <em>host</em> is the thread that talks to the runner: the main thread, or a thread of the
 * SDK while it calls the spec. The turn always comes back to it.
 */
public final class Scheduler {
  public static final long NEVER = Long.MAX_VALUE;

  /** How often a thread may catch {@link Stopped} and wait again before it is given up. */
  private static final int STOP_ATTEMPTS = 100;

  private static final long STUCK_NANOS = 5_000_000_000L;

  private static final List<SdkThread> THREADS = new ArrayList<>();
  private static final Deque<SdkThread> READY = new ArrayDeque<>();

  /** Threads that wait, in the order in which they began to. */
  private static final List<SdkThread> WAITING = new ArrayList<>();

  /** Threads that have been started, and have not yet asked for their first turn. */
  private static final Map<Thread, SdkThread> STARTING = new ConcurrentHashMap<>();

  private static volatile SdkThread running;
  private static SdkThread host;
  private static boolean runningAll;
  private static boolean paused;
  private static boolean stopping;
  private static volatile long now;

  private Scheduler() {}

  /** Unwinds a thread when its test is over. */
  public static final class Stopped extends Error {
    private static final long serialVersionUID = 1L;

    Stopped() {
      super("the test has ended", null, false, false);
    }
  }

  /** Makes the current thread the host. */
  public static void install() {
    host = new SdkThread(Thread.currentThread());
    running = host;
  }

  public static long now() {
    return now;
  }

  public static void setClock(long millis) {
    now = millis;
  }

  public static boolean isStopping() {
    return stopping;
  }

  /** When the earliest timed wait ends, or {@link #NEVER}. */
  public static long nextTimer() {
    SdkThread first = earliest();
    return first == null ? NEVER : first.deadline;
  }

  /** Runs a task on a new thread until it ends or waits. No other thread runs meanwhile. */
  public static void runAlone(String name, Runnable task) {
    new Thread(task, name).start();
    SdkThread started = READY.removeLast();
    started.caller = host;
    hostUntilBack(started, false);
  }

  /** Runs every thread that is ready or whose timer is due. False if that was cut short. */
  public static boolean runAll() {
    paused = false;
    SdkThread first = nextReady();
    if (first != null) {
      hostUntilBack(first, true);
    }
    return !paused;
  }

  /** Ends {@link #runAll} when the running thread next waits, or finishes a task. */
  public static void pause() {
    paused = true;
  }

  /** Makes the running thread the host while it talks to the runner. */
  public static <T> T asHost(Supplier<T> conversation) {
    SdkThread outer = host;
    host = running;
    try {
      return conversation.get();
    } finally {
      host = outer;
    }
  }

  /** Unwinds every thread. False if one would not end, so that this JVM is no longer clean. */
  public static boolean stopAll() {
    stopping = true;
    for (SdkThread each : List.copyOf(THREADS)) {
      hostUntilBack(each, false);
    }
    final boolean clean = THREADS.isEmpty();
    THREADS.clear();
    READY.clear();
    WAITING.clear();
    Monitors.reset();
    stopping = false;
    return clean;
  }

  /** Waits until the condition holds, or the deadline. Whoever changes it calls {@link #signal}. */
  public static boolean await(Object subject, BooleanSupplier condition, long deadline) {
    while (!condition.getAsBoolean()) {
      if (now >= deadline) {
        return false;
      }
      block(subject, deadline);
    }
    return true;
  }

  /** Wakes the threads that wait for the subject. */
  public static void signal(Object subject) {
    for (int i = 0; i < WAITING.size(); i++) {
      if (WAITING.get(i).blocker == subject) {
        wake(WAITING.get(i--));
      }
    }
  }

  /** The running thread, or null on one of the JVM's own, such as the finalizer. */
  static SdkThread current() {
    SdkThread thread = running;
    return thread != null && thread.thread == Thread.currentThread() ? thread : null;
  }

  static boolean isHost(SdkThread thread) {
    return thread == host;
  }

  static List<SdkThread> threads() {
    return THREADS;
  }

  static SdkThread find(Thread thread) {
    for (SdkThread each : THREADS) {
      if (each.thread == thread) {
        return each;
      }
    }
    return null;
  }

  /** Gives up the turn until {@link #wake}, an interrupt or the deadline. */
  static void block(Object blocker, long deadline) {
    SdkThread self = running;
    if (self == host) {
      throw new IllegalStateException("the thread that serves the runner may not wait");
    }
    if (!stopping) {
      self.caller = null;
      self.blocker = blocker;
      self.deadline = deadline;
      WAITING.add(self);
      passTurn();
      awaitTurn(self);
    }
    unwindIfStopping(self);
  }

  static void wake(SdkThread thread) {
    if (thread != null && WAITING.remove(thread)) {
      thread.blocker = null;
      READY.add(thread);
    }
  }

  /** Lets the spec go on, if it has been called, before this thread takes its next task. */
  static void betweenTasks() {
    SdkThread self = current();
    if (paused && runningAll && self != null && self != host && !stopping) {
      READY.addFirst(self);
      passTurn();
      awaitTurn(self);
      unwindIfStopping(self);
    }
  }

  static void starting(Thread thread) {
    if (stopping) {
      throw new Stopped();
    }
    SdkThread started = new SdkThread(thread);
    THREADS.add(started);
    READY.add(started);
    STARTING.put(thread, started);
  }

  static void started() {
    SdkThread self = STARTING.remove(Thread.currentThread());
    if (self != null) {
      self.begun = true;
      awaitTurn(self);
      unwindIfStopping(self);
    }
  }

  static void exiting(SdkThread self) {
    self.finished = true;
    THREADS.remove(self);
    signal(self.thread);
    passTurn();
  }

  private static void unwindIfStopping(SdkThread self) {
    if (!stopping) {
      return;
    }
    if (++self.stopAttempts > STOP_ATTEMPTS) {
      passTurn();
      awaitTurn(self); // Which never comes.
    }
    throw new Stopped();
  }

  private static void hostUntilBack(SdkThread first, boolean all) {
    final boolean outer = runningAll;
    SdkThread self = running;
    runningAll = all;
    giveTurn(first);
    awaitTurn(self);
    runningAll = outer;
  }

  private static void passTurn() {
    SdkThread next = runningAll && !paused ? nextReady() : null;
    giveTurn(next == null ? host : next);
  }

  /** Timers fire one at a time, and only when no thread is ready. */
  private static SdkThread nextReady() {
    if (READY.isEmpty() && nextTimer() <= now) {
      wake(earliest());
    }
    return READY.poll();
  }

  private static SdkThread earliest() {
    SdkThread first = null;
    for (SdkThread each : WAITING) {
      if (first == null || each.deadline < first.deadline) {
        first = each;
      }
    }
    return first;
  }

  private static void giveTurn(SdkThread next) {
    running = next;
    LockSupport.unpark(next.thread);
  }

  private static void awaitTurn(SdkThread self) {
    boolean interrupted = false;
    boolean isHost = self == host;
    long since = System.nanoTime();
    while (running != self) {
      LockSupport.parkNanos(isHost ? STUCK_NANOS : NEVER);
      // An interrupted thread cannot park, so the flag is put aside until its turn.
      interrupted |= Thread.interrupted();
      if (isHost && System.nanoTime() - since >= STUCK_NANOS) {
        // The runner is about to give up, and shows the end of standard error.
        System.err.println("This thread has not yielded:\n" + Deadlocks.describe(running));
        since = System.nanoTime();
      }
    }
    if (interrupted) {
      self.thread.interrupt();
    }
  }
}
