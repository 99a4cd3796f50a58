package utsrunner.agent;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import utsrunner.threads.Scheduler;

/** Rewrites classes in memory as they load, so that they use the test's clock and network. */
public final class Agent implements ClassFileTransformer {
  private Agent() {}

  public static void premain(String options, Instrumentation jvm)
      throws UnmodifiableClassException {
    Set<Module> scheduler = Set.of(Scheduler.class.getModule());
    Map<String, Set<Module>> opens = Map.of("java.util.concurrent.locks", scheduler);
    jvm.redefineModule(Object.class.getModule(), scheduler, Map.of(), opens, Set.of(), Map.of());

    Rules.load();
    jvm.addTransformer(new Agent(), true);
    List<Class<?>> loaded = new ArrayList<>();
    for (Class<?> each : jvm.getAllLoadedClasses()) {
      if (Rules.forClass(each.getName().replace('.', '/')) != null && jvm.isModifiableClass(each)) {
        loaded.add(each);
      }
    }
    jvm.retransformClasses(loaded.toArray(new Class<?>[0]));
  }

  @Override
  public byte[] transform(
      ClassLoader loader, String name, Class<?> old, ProtectionDomain domain, byte[] bytes) {
    Rules.Scope scope = name == null ? null : Rules.forClass(name);
    try {
      return scope == null ? null : Rewriter.rewrite(bytes, scope);
    } catch (RuntimeException | LinkageError e) {
      // The JVM would swallow this, and run the class on the real clock.
      System.err.println("could not rewrite " + name + ": " + e);
      Runtime.getRuntime().halt(1);
      return null;
    }
  }
}
