package utsrunner.threads;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.AbstractOwnableSynchronizer;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;

/** Finds threads that wait for each other's locks, and shows where they stand. */
public final class Deadlocks {
  private static final int FRAMES = 12;

  private Deadlocks() {}

  /** A description of the threads in a circle of locks, or null if there is none. */
  public static String find() {
    for (SdkThread start : Scheduler.threads()) {
      if (awaitedThread(start) == null) {
        continue;
      }
      List<SdkThread> chain = new ArrayList<>();
      for (SdkThread each = start; each != null; each = awaitedThread(each)) {
        if (chain.contains(each)) {
          return describe(chain.subList(chain.indexOf(each), chain.size()));
        }
        chain.add(each);
      }
    }
    return null;
  }

  /** Every thread that stands in the SDK's own code, which leaves out idle pools and timers. */
  public static String describeAll() {
    return describe(Scheduler.threads().stream().filter(Deadlocks::isInSdk).toList());
  }

  static boolean isLock(Object blocker) {
    return blocker instanceof AbstractOwnableSynchronizer
        && blocker.getClass().getEnclosingClass() == ReentrantLock.class;
  }

  static boolean isForeign(Thread owner) {
    return owner == null || owner.isAlive() && Scheduler.find(owner) == null;
  }

  static Thread lockOwner(Object lock) {
    try {
      Field owner = AbstractOwnableSynchronizer.class.getDeclaredField("exclusiveOwnerThread");
      owner.setAccessible(true);
      return (Thread) owner.get(lock);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static String describe(SdkThread thread) {
    StringBuilder text = new StringBuilder("\"" + thread.thread.getName() + "\"");
    SdkThread owner = awaitedThread(thread);
    if (owner != null) {
      Object lock = thread.blocker instanceof Monitors.Monitor held ? held.object : thread.blocker;
      text.append(" waits for the lock of a " + lock.getClass().getName());
      text.append(", which \"" + owner.thread.getName() + "\" holds");
    }
    Arrays.stream(thread.thread.getStackTrace())
        .filter(frame -> !frame.getClassName().matches("(utsrunner|jdk)\\..*|.*\\.LockSupport"))
        .limit(FRAMES)
        .forEach(frame -> text.append("\n    at ").append(frame));
    return text.toString();
  }

  private static String describe(List<SdkThread> threads) {
    return threads.stream().map(Deadlocks::describe).collect(Collectors.joining("\n"));
  }

  private static boolean isInSdk(SdkThread thread) {
    return Arrays.stream(thread.thread.getStackTrace())
        .anyMatch(frame -> frame.getClassName().startsWith("io.ably."));
  }

  private static SdkThread awaitedThread(SdkThread thread) {
    if (thread.blocker instanceof Monitors.Monitor monitor) {
      return monitor.owner;
    }
    boolean waitsForEver = isLock(thread.blocker) && thread.deadline == Scheduler.NEVER;
    return waitsForEver ? Scheduler.find(lockOwner(thread.blocker)) : null;
  }
}
