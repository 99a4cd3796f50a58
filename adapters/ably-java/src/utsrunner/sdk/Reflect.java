package utsrunner.sdk;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import utsrunner.values.Fault;

/** Reflection on the SDK's classes. Only what is thrown through here can satisfy FAILS WITH. */
final class Reflect {
  private static final Map<String, Map<String, Field>> FIELDS = new HashMap<>();
  private static final Map<String, List<Method>> METHODS = new HashMap<>();

  private Reflect() {}

  /** Code of the SDK that an idiom calls directly. */
  interface SdkCode<T> {
    T run() throws Exception;
  }

  static <T> T sdk(SdkCode<T> code) {
    try {
      return code.run();
    } catch (InvocationTargetException e) {
      throw Crashes.thrown(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new Fault(Fault.FAILED, "the SDK cannot be called so: " + e);
    } catch (Exception e) {
      throw Crashes.thrown(e);
    }
  }

  /** The public fields of an object of the class. A subclass's hides its parent's. */
  static Map<String, Field> fields(Class<?> type) {
    return FIELDS.computeIfAbsent(
        type.getName(),
        unused -> {
          Map<String, Field> fields = new LinkedHashMap<>();
          for (Field each : type.getFields()) {
            if (!Modifier.isStatic(each.getModifiers()) && each.trySetAccessible()) {
              fields.putIfAbsent(each.getName(), each);
            }
          }
          return fields;
        });
  }

  /** The public methods of that name, in an order that is the same on every JVM. */
  static List<Method> methods(Class<?> type, String name) {
    return METHODS.computeIfAbsent(
        type.getName() + "." + name,
        unused -> {
          List<Method> methods = new ArrayList<>();
          for (Method each : type.getMethods()) {
            if (each.getName().equals(name) && each.trySetAccessible()) {
              methods.add(each);
            }
          }
          methods.sort(Comparator.comparing(Method::toString));
          return methods;
        });
  }

  static Object invoke(Executable code, Object target, Object... args) {
    return sdk(
        () ->
            code instanceof Method method
                ? method.invoke(target, args)
                : ((Constructor<?>) code).newInstance(args));
  }

  /** Reads a field that is not public, for a spec that looks inside the SDK. */
  static Object internal(Object target, String name) {
    Field field = internalField(target, name);
    return sdk(() -> field.get(target));
  }

  static void setInternal(Object target, String name, Object value) {
    try {
      internalField(target, name).set(target, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Field internalField(Object target, String name) {
    for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
      for (Field each : type.getDeclaredFields()) {
        if (each.getName().equals(name) && each.trySetAccessible()) {
          return each;
        }
      }
    }
    throw noInternal(target.getClass(), name);
  }

  /** Calls a method that is not public. The target of a static one is its class. */
  static Object callInternal(Object target, String name, Object... args) {
    Class<?> start = target instanceof Class<?> type ? type : target.getClass();
    for (Class<?> type = start; type != null; type = type.getSuperclass()) {
      for (Method each : type.getDeclaredMethods()) {
        boolean fits = each.getName().equals(name) && each.getParameterCount() == args.length;
        if (fits && each.trySetAccessible()) {
          return invoke(each, target, args);
        }
      }
    }
    throw noInternal(start, name);
  }

  /** What a type variable of a superclass, such as an emitter's listener, is for this class. */
  static Type resolve(Type type, Class<?> within) {
    for (Class<?> each = within; type instanceof TypeVariable<?> && each != null; ) {
      Class<?> parent = each.getSuperclass();
      int place = parent == null ? -1 : Arrays.asList(parent.getTypeParameters()).indexOf(type);
      if (place >= 0 && each.getGenericSuperclass() instanceof ParameterizedType given) {
        return given.getActualTypeArguments()[place];
      }
      each = parent;
    }
    return type;
  }

  static Class<?> raw(Type type) {
    if (type instanceof ParameterizedType generic) {
      return raw(generic.getRawType());
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  private static Fault noInternal(Class<?> type, String name) {
    return new Fault(Fault.FAILED, "the SDK's " + type.getName() + " has no member " + name);
  }
}
