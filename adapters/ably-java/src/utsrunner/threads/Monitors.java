package utsrunner.threads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Java's {@code synchronized}, {@code wait} and {@code notify}, built on the scheduler. The agent
 * puts these in the place of the JVM's own.
 */
public final class Monitors {
  /** Those that are held or waited on. */
  private static final Map<Identity, Monitor> IN_USE = new HashMap<>();

  private Monitors() {}

  /** Every identity hash is the same, so the class's name stands in for it. */
  private record Identity(Object object) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Identity identity && identity.object == object;
    }

    @Override
    public int hashCode() {
      return object == null ? 0 : object.getClass().getName().hashCode();
    }
  }

  static final class Monitor {
    final Object object;
    final List<SdkThread> waitSet = new ArrayList<>();
    SdkThread owner;
    int users;

    Monitor(Object object) {
      this.object = object;
    }
  }

  public static void enter(Object object) {
    SdkThread self = participant(object);
    if (self != null) {
      Monitor monitor = find(object);
      if (monitor == null) {
        monitor = new Monitor(object);
        IN_USE.put(new Identity(object), monitor);
      }
      monitor.users++;
      acquire(self, monitor);
      self.entered.add(monitor);
    }
  }

  public static void exit(Object object) {
    SdkThread self = participant(object);
    if (self != null) {
      Monitor monitor = find(object);
      self.entered.remove(self.entered.lastIndexOf(monitor));
      if (!self.entered.contains(monitor)) {
        release(self, monitor);
      }
      if (--monitor.users == 0) {
        IN_USE.remove(new Identity(object));
      }
    }
  }

  public static boolean holdsLock(Object object) {
    SdkThread self = participant(object);
    return self == null || self.entered.contains(find(object));
  }

  public static void await(Object object) throws InterruptedException {
    await(object, 0);
  }

  public static void await(Object object, long millis, int nanos) throws InterruptedException {
    await(object, nanos > 0 && millis < Long.MAX_VALUE ? millis + 1 : millis);
  }

  public static void await(Object object, long millis) throws InterruptedException {
    if (millis < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    }
    SdkThread self = participant(object);
    if (self == null) {
      Scheduler.block(object, Scheduler.NEVER); // Throws: the test is over, or this is the host.
      return;
    }
    Monitor monitor = held(self, object);
    if (!Thread.currentThread().isInterrupted()) {
      monitor.waitSet.add(self);
      release(self, monitor);
      Scheduler.block(object, millis == 0 ? Scheduler.NEVER : Hooks.after(millis));
      monitor.waitSet.remove(self);
      acquire(self, monitor);
    }
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  public static void notifyOne(Object object) {
    notifyFirst(object, 1);
  }

  public static void notifyEvery(Object object) {
    notifyFirst(object, Integer.MAX_VALUE);
  }

  static boolean isWaiting(SdkThread thread) {
    Monitor monitor = find(thread.blocker);
    return monitor != null && monitor.waitSet.contains(thread);
  }

  static void reset() {
    IN_USE.clear();
  }

  private static void notifyFirst(Object object, int count) {
    SdkThread self = participant(object);
    if (self != null) {
      List<SdkThread> waitSet = held(self, object).waitSet;
      for (int i = 0; i < count && !waitSet.isEmpty(); i++) {
        Scheduler.wake(waitSet.remove(0));
      }
    }
  }

  /** Null for a thread that needs no lock: the host only reads, while every other thread rests. */
  private static SdkThread participant(Object object) {
    if (object == null) {
      throw new NullPointerException("Cannot enter the monitor of null");
    }
    SdkThread self = Scheduler.current();
    return self == null || Scheduler.isHost(self) || Scheduler.isStopping() ? null : self;
  }

  private static void acquire(SdkThread self, Monitor monitor) {
    while (monitor.owner != null && !actsFor(self, monitor.owner)) {
      Scheduler.block(monitor, Scheduler.NEVER);
    }
    if (monitor.owner == null) {
      monitor.owner = self;
    }
  }

  /** A call that a listener makes may enter what the listener's thread holds, as in Java. */
  private static boolean actsFor(SdkThread thread, SdkThread owner) {
    return thread != null && (thread == owner || actsFor(thread.caller, owner));
  }

  private static void release(SdkThread self, Monitor monitor) {
    if (monitor.owner == self) {
      monitor.owner = null;
      if (monitor.users > 1) {
        Scheduler.signal(monitor);
      }
    }
  }

  private static Monitor held(SdkThread self, Object object) {
    Monitor monitor = find(object);
    if (!self.entered.contains(monitor)) {
      throw new IllegalMonitorStateException("current thread is not owner");
    }
    return monitor;
  }

  private static Monitor find(Object object) {
    return IN_USE.get(new Identity(object));
  }
}
