package utsrunner.agent;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which classes the agent rewrites, and which calls it replaces. Names are the JVM's own. */
final class Rules {
  static final String HOOKS = "utsrunner/threads/Hooks";
  static final String MONITORS = "utsrunner/threads/Monitors";
  private static final String RANDOMNESS = "utsrunner/threads/Randomness";
  private static final String DIALER = "utsrunner/network/Dialer";
  private static final String CRASHES = "utsrunner/sdk/Crashes";

  /** A static method of the adapter. */
  record Hook(String owner, String name) {}

  /** How much of a class is rewritten. Each scope includes those before it. */
  enum Scope {
    /** Only the methods that {@link #FIRST} and {@link #LAST} name. */
    METHODS,
    /** Calls that read the clock, sleep or park. */
    TIME,
    /** Monitors too. */
    MONITORS,
    /** Randomness and the network too. */
    SDK
  }

  /** Calls to replace, by {@code owner.name(parameters)}. A receiver becomes the first argument. */
  private static final Map<String, Hook> TIME_CALLS = new HashMap<>();

  private static final Map<String, Hook> SDK_CALLS = new HashMap<>();

  /** Methods of every object, by {@code name(parameters)}. */
  private static final Map<String, Hook> MONITOR_CALLS = new HashMap<>();

  /** Constructors with no parameters, which get the hook's number as their one argument. */
  static final Map<String, Hook> SEEDED =
      Map.of(
          "java/util/Random", new Hook(RANDOMNESS, "nextSeed"),
          "java/util/Date", new Hook(HOOKS, "currentTimeMillis"));

  /** A hook that runs inside a method. It takes the method's first few local variables. */
  record Insertion(Hook hook, String descriptor) {}

  /** What runs first in a method, by {@code owner.name}. */
  static final Map<String, Insertion> FIRST =
      Map.of(
          "java/lang/Thread.start", insertion(HOOKS, "starting", "(Ljava/lang/Thread;)V"),
          "java/lang/Thread.interrupt", insertion(HOOKS, "interrupting", "(Ljava/lang/Thread;)V"),
          "java/lang/Thread.exit", insertion(HOOKS, "exiting", "()V"),
          "sun/nio/ch/Net.socket", insertion(HOOKS, "refuseSocket", "()V"),
          "sun/nio/ch/Net.serverSocket", insertion(HOOKS, "refuseSocket", "()V"),
          "io/ably/lib/util/Log.print",
              insertion(
                  "utsrunner/sdk/SdkLog",
                  "print",
                  "(ILjava/lang/String;Ljava/lang/String;Ljava/lang/Throwable;)V"),
          // The connection's thread goes from one state change to the next without waiting.
          "io/ably/lib/transport/ConnectionManager$ActionQueue.poll",
              insertion(HOOKS, "betweenTasks", "()V"));

  static final Insertion FIRST_IN_RUN = insertion(HOOKS, "running", "()V");

  /** What runs as a method returns. Where there is a result, the hook takes that first. */
  static final Map<String, Insertion> LAST =
      Map.of(
          "io/ably/lib/types/ErrorInfo.fromThrowable",
          insertion(CRASHES, "converted", "(Ljava/lang/Object;Ljava/lang/Throwable;)V"),
          "io/ably/lib/types/AblyException.<init>",
          insertion(CRASHES, "wrapped", "(Ljava/lang/Throwable;)V"));

  /** Constants that hold threads or their locks, which each test must be able to replace. */
  static final List<String> RENEWED =
      List.of(
          "okhttp3/internal/concurrent/TaskRunner.INSTANCE",
          "okio/AsyncTimeout.lock",
          "okio/AsyncTimeout.condition");

  private static final List<String> SDK_PACKAGES = List.of("io/ably/", "okhttp3/", "okio/");
  private static final List<String> NEVER_WAIT =
      List.of("Concurrent", "CopyOnWrite", "atomic/", "ThreadLocalRandom", "locks/LockSupport");
  private static final String CONCURRENT = "java/util/concurrent/";

  private Rules() {}

  /** Fills the tables. It also loads what {@link #forClass} needs, which cannot load it itself. */
  static void load() {
    same(TIME_CALLS, "java/lang/System", HOOKS, "currentTimeMillis()", "nanoTime()");
    same(TIME_CALLS, "java/lang/Thread", HOOKS, "sleep(J)", "sleep(JI)", "join()", "join(J)");
    same(
        TIME_CALLS,
        CONCURRENT + "locks/LockSupport",
        HOOKS,
        "park()",
        "park(Ljava/lang/Object;)",
        "parkNanos(J)",
        "parkNanos(Ljava/lang/Object;J)",
        "parkUntil(Ljava/lang/Object;J)",
        "unpark(Ljava/lang/Thread;)");

    for (String each : List.of("wait()", "wait(J)", "wait(JI)")) {
      MONITOR_CALLS.put(each, new Hook(MONITORS, "await"));
    }
    MONITOR_CALLS.put("notify()", new Hook(MONITORS, "notifyOne"));
    MONITOR_CALLS.put("notifyAll()", new Hook(MONITORS, "notifyEvery"));

    same(SDK_CALLS, "java/lang/Thread", MONITORS, "holdsLock(Ljava/lang/Object;)");
    same(SDK_CALLS, "java/lang/Math", RANDOMNESS, "random()");
    same(SDK_CALLS, "java/security/SecureRandom", RANDOMNESS, "nextBytes([B)");
    same(SDK_CALLS, "java/util/Collections", RANDOMNESS, "shuffle(Ljava/util/List;)");
    SDK_CALLS.put("java/util/UUID.randomUUID()", new Hook(RANDOMNESS, "uuid"));
    same(SDK_CALLS, "okhttp3/OkHttpClient$Builder", DIALER, "build()");
    same(SDK_CALLS, "okhttp3/Address", DIALER, "socketFactory()", "sslSocketFactory()");
    same(SDK_CALLS, "java/lang/Throwable", CRASHES, "getMessage()");
    same(SDK_CALLS, "java/lang/Exception", CRASHES, "getMessage()");
    same(SDK_CALLS, "java/lang/Throwable", HOOKS, "printStackTrace(Ljava/io/PrintStream;)");
    forClass(CONCURRENT);
  }

  /** Null for a class that is left alone. */
  static Scope forClass(String name) {
    if (startsWithAny(name, 0, SDK_PACKAGES)) {
      return Scope.SDK;
    }
    if (name.startsWith("java/util/Timer")) {
      return Scope.MONITORS;
    }
    if (name.startsWith(CONCURRENT)) {
      return startsWithAny(name, CONCURRENT.length(), NEVER_WAIT) ? null : Scope.TIME;
    }
    return name.equals("java/lang/Thread") || name.equals("sun/nio/ch/Net") ? Scope.METHODS : null;
  }

  static Hook forMonitorCall(String signature, Scope scope) {
    return scope.compareTo(Scope.MONITORS) >= 0 ? MONITOR_CALLS.get(signature) : null;
  }

  static Hook forCall(String owner, String signature, Scope scope) {
    String key = owner + "." + signature;
    Hook hook = scope == Scope.SDK ? SDK_CALLS.get(key) : null;
    return hook == null && scope != Scope.METHODS ? TIME_CALLS.get(key) : hook;
  }

  private static boolean startsWithAny(String name, int offset, List<String> prefixes) {
    for (String each : prefixes) {
      if (name.startsWith(each, offset)) {
        return true;
      }
    }
    return false;
  }

  private static void same(Map<String, Hook> table, String owner, String hooks, String... methods) {
    for (String each : methods) {
      table.put(owner + "." + each, new Hook(hooks, each.substring(0, each.indexOf('('))));
    }
  }

  private static Insertion insertion(String owner, String name, String descriptor) {
    return new Insertion(new Hook(owner, name), descriptor);
  }
}
