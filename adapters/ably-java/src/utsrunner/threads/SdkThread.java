package utsrunner.threads;

import java.util.ArrayList;
import java.util.List;

/** What the scheduler knows about one thread. Only the thread whose turn it is touches this. */
final class SdkThread {
  final Thread thread;

  /** The monitors that it has entered, oldest first, once for each entry. */
  final List<Monitors.Monitor> entered = new ArrayList<>();

  /** The thread whose callback made this call, and whose monitors it may enter until it waits. */
  SdkThread caller;

  /** What it waits for, or null if it can run. */
  Object blocker;

  long deadline = Scheduler.NEVER;
  boolean begun;
  boolean permit;
  boolean finished;
  int stopAttempts;

  SdkThread(Thread thread) {
    this.thread = thread;
  }
}
