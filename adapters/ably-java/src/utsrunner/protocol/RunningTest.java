package utsrunner.protocol;

import static utsrunner.protocol.Peer.object;
import static utsrunner.protocol.Peer.text;

import com.google.gson.JsonObject;
import java.util.function.Supplier;
import utsrunner.network.Dialer;
import utsrunner.network.Network;
import utsrunner.sdk.Call;
import utsrunner.sdk.Calls;
import utsrunner.sdk.Members;
import utsrunner.threads.Deadlocks;
import utsrunner.threads.Scheduler;
import utsrunner.values.Fault;
import utsrunner.values.Promise;

/** Answers the requests of one test. */
final class RunningTest {
  private final Server server;
  private final Codec codec;
  private final Network network;

  /** Calls of synchronous members that have not returned. The spec waits for each. */
  private int blockedCalls;

  private boolean deadlocked;

  RunningTest(Server server) throws ReflectiveOperationException {
    this.server = server;
    codec = new Codec(server);
    network = new Network((method, params) -> server.notify(method, object(params)));
    Dialer.use(network);
    Calls.begin();
  }

  void notified(String method, JsonObject params) {
    if (method.equals("finish")) {
      codec.finish(params);
    } else if (method.equals("receive")) {
      String detail = text(params, params.has("base64") ? "base64" : "reason");
      network.receive(params.get("connection").getAsInt(), text(params, "event"), detail);
    }
  }

  JsonObject answer(String method, JsonObject params) {
    String member = text(params, "member");
    String type = text(params, "type");
    Object target = params.has("target") ? codec.sdkObject(params.get("target").getAsInt()) : null;
    return switch (method) {
      case "settle" -> settle();
      case "get" -> get(target, member);
      case "set" ->
          codec.outcome(() -> Members.set(target, member, codec.decode(params.get("value"))));
      case "contents" -> codec.outcome(() -> Members.contents(target));
      case "has" -> object("result", has(type, target, params));
      case "isA" -> object("result", Members.isA(target, type));
      case "construct" -> start(params, () -> Calls.construct(type, call("new", params)));
      case "callStatic" -> start(params, () -> Calls.callStatic(type, call(member, params)));
      case "call" -> start(params, () -> Calls.call(target, call(member, params)));
      default -> Codec.error(Fault.NO_SUCH_METHOD, "no method " + method);
    };
  }

  private JsonObject settle() {
    boolean idle = Scheduler.runAll();
    long next = Scheduler.nextTimer();
    if (idle && !deadlocked) {
      String threads = Deadlocks.find();
      boolean hopeless = next == Scheduler.NEVER && !network.hasConnections();
      if (threads == null && blockedCalls > 0 && hopeless) {
        threads = Deadlocks.describeAll();
      }
      deadlocked = threads != null;
      if (deadlocked) {
        server.crashed("the SDK's threads are deadlocked:\n" + threads);
      }
    }
    Long nextTimer = next == Scheduler.NEVER ? null : next;
    return object("result", object("idle", idle, "nextTimer", nextTimer));
  }

  private JsonObject get(Object target, String member) {
    if (!Members.canRead(target, member)) {
      return object("result", object("$", "absent"));
    }
    return codec.outcome(() -> Members.get(target, member));
  }

  /** Java's parameters have no names at run time, so the SDK adds none to the model's. */
  private static Boolean has(String type, Object target, JsonObject params) {
    String name = text(params, "name");
    if (params.has("method")) {
      return false;
    }
    if (target != null) {
      return Members.canRead(target, name) || Calls.canCall(target, name);
    }
    return params.has("static")
        ? (Boolean) Calls.canCallStatic(type, name)
        : Members.canSet(type, name);
  }

  /** Makes a call on a thread of its own, since any call may block. */
  private JsonObject start(JsonObject params, Supplier<Object> action) {
    Promise outcome = new Promise();
    Scheduler.runAlone("spec", () -> settleWith(outcome, action));
    JsonObject signature = params.getAsJsonObject("signature");
    // Of a member that the model lacks, only its taking time says that it is asynchronous.
    boolean async = signature == null ? !outcome.isDone() : signature.get("async").getAsBoolean();
    if (outcome.isDone() && (!async || outcome.isFault())) {
      return codec.outcome(outcome::await);
    }
    JsonObject future = codec.future(outcome);
    if (!async) {
      future.addProperty("blocked", true);
      blockedCalls++;
    }
    outcome.whenDone(
        done -> {
          blockedCalls -= future.has("blocked") ? 1 : 0;
          JsonObject finish = codec.outcome(done::await);
          finish.add("future", future.get("id"));
          server.notify("finish", finish);
          Scheduler.pause();
        });
    return object("result", future);
  }

  private static void settleWith(Promise outcome, Supplier<Object> action) {
    try {
      Object result = action.get();
      if (result instanceof Promise later) {
        later.whenDone(done -> settleWith(outcome, done::await));
      } else {
        outcome.resolve(result);
      }
    } catch (RuntimeException e) {
      outcome.reject(e);
    }
  }

  private Call call(String member, JsonObject params) {
    if (params.get("args").isJsonNull()) {
      JsonObject named = params.getAsJsonObject("written").getAsJsonObject("named");
      String names = String.join(", ", named.getAsJsonObject("fields").keySet());
      throw new Fault(Fault.INVALID, "the named arguments " + names + " fit no parameters");
    }
    return new Call(member, codec.decodeAll(params.getAsJsonArray("args")));
  }
}
