package utsrunner.sdk;

import io.ably.lib.realtime.CompletionListener;
import io.ably.lib.rest.Auth;
import io.ably.lib.types.AblyException;
import io.ably.lib.types.ErrorInfo;
import io.ably.lib.util.Log;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import utsrunner.values.Fault;
import utsrunner.values.Fields;
import utsrunner.values.Promise;
import utsrunner.values.Raised;
import utsrunner.values.SpecFunction;

/** Makes a function of the spec into one of the SDK's callback interfaces. */
final class Listeners implements InvocationHandler {
  /** One for each function and interface, so that {@code off} finds what {@code on} added. */
  private static final List<Object> MADE = new ArrayList<>();

  private final SpecFunction function;

  private Listeners(SpecFunction function) {
    this.function = function;
  }

  static void forget() {
    MADE.clear();
  }

  /** Null unless the type is an interface with one method. */
  static Object implement(Class<?> type, SpecFunction function) {
    if (!type.isInterface() || type.getMethods().length != 1) {
      return null;
    }
    for (Object each : MADE) {
      if (type.isInstance(each) && functionBehind(each) == function) {
        return each;
      }
    }
    Class<?>[] interfaces = {type};
    Object made =
        Proxy.newProxyInstance(type.getClassLoader(), interfaces, new Listeners(function));
    MADE.add(made);
    return made;
  }

  /** The spec's function if the value is a listener made here, and otherwise the value. */
  static Object functionBehind(Object value) {
    return value instanceof Proxy && Proxy.getInvocationHandler(value) instanceof Listeners made
        ? made.function
        : value;
  }

  static CompletionListener completing(Promise promise) {
    return new CompletionListener() {
      @Override
      public void onSuccess() {
        promise.resolve(null);
      }

      @Override
      public void onError(ErrorInfo reason) {
        promise.reject(Crashes.reported(reason));
      }
    };
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] args) throws AblyException {
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == args[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> "a function of the spec";
      };
    }
    try {
      if (proxy instanceof Auth.TokenCallback) {
        return token(function.call(Arrays.asList(args)));
      }
      boolean isLog = proxy instanceof Log.LogHandler;
      function.call(
          isLog
              ? Arrays.asList(LogLevels.name(args[0]), SdkLog.line(args[2], args[3]), null)
              : Arrays.asList(args));
    } catch (Fault e) {
      function.fail(e.getMessage());
    } catch (Raised e) {
      if (proxy instanceof Auth.TokenCallback && isErrorInfo(e.error())) {
        throw AblyException.fromErrorInfo(ToSdk.as(ErrorInfo.class, e.error()));
      }
      throw new IllegalStateException(e.getMessage());
    }
    return null;
  }

  /** An auth callback blocks until it has its answer, and says by its class what that is. */
  private static Object token(Object answer) {
    Object token = answer instanceof Promise later ? later.await() : answer;
    if (!(token instanceof Fields map)) {
      return token;
    }
    if ("TokenRequest".equals(map.type()) || map.type() == null && map.get("mac") != null) {
      return parse(Auth.TokenRequest.class, map);
    }
    boolean isDetails = "TokenDetails".equals(map.type()) || map.get("token") != null;
    return isDetails ? parse(Auth.TokenDetails.class, map) : map;
  }

  /** By the SDK's own parser, as the map may be the service's answer, with fields of its own. */
  private static Object parse(Class<?> type, Fields map) {
    try {
      return Overloads.callStatic(type, Call.of("fromJsonElement", map));
    } catch (Raised e) {
      throw new Fault(Fault.FAILED, "the SDK cannot read the callback's token: " + e.getMessage());
    }
  }

  private static boolean isErrorInfo(Object error) {
    return error instanceof ErrorInfo || error instanceof Fields map && map.get("code") != null;
  }
}
