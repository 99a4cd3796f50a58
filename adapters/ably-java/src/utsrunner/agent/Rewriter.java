package utsrunner.agent;

import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ASM9;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import utsrunner.agent.Rules.Hook;
import utsrunner.agent.Rules.Insertion;
import utsrunner.agent.Rules.Scope;

/** Applies the {@link Rules} to one class. */
final class Rewriter extends ClassVisitor {
  /** Where a class file has the low byte of its major version. */
  private static final int VERSION_OFFSET = 7;

  /** The most that any insertion adds to the operand stack. */
  private static final int EXTRA_STACK = 4;

  private final Scope scope;
  private String owner;
  private boolean changed;

  private Rewriter(ClassVisitor next, Scope scope) {
    super(ASM9, next);
    this.scope = scope;
  }

  /** Null if nothing in the class needs to change. */
  static byte[] rewrite(byte[] original, Scope scope) {
    // ASM refuses the classes of a JDK that is newer than itself, though it can copy them.
    byte[] bytes = original.clone();
    bytes[VERSION_OFFSET] = (byte) Math.min(original[VERSION_OFFSET], Opcodes.V17);
    ClassReader reader = new ClassReader(bytes);
    ClassWriter writer = new ClassWriter(reader, 0);
    Rewriter rewriter = new Rewriter(writer, scope);
    reader.accept(rewriter, 0);
    if (!rewriter.changed) {
      return null;
    }
    byte[] rewritten = writer.toByteArray();
    rewritten[VERSION_OFFSET] = original[VERSION_OFFSET];
    return rewritten;
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    owner = name;
    super.visit(version, access, name, signature, parent, interfaces);
  }

  @Override
  public FieldVisitor visitField(
      int access, String name, String descriptor, String signature, Object value) {
    boolean renewed = Rules.RENEWED.contains(owner + "." + name);
    changed |= renewed;
    int kept = renewed ? access & ~Opcodes.ACC_FINAL : access;
    return super.visitField(kept, name, descriptor, signature, value);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    boolean locks = (access & (ACC_SYNCHRONIZED | ACC_NATIVE)) == ACC_SYNCHRONIZED && hasMonitors();
    int kept = locks ? access & ~ACC_SYNCHRONIZED : access;
    MethodVisitor next = super.visitMethod(kept, name, descriptor, signature, exceptions);
    boolean isRun = name.equals("run") && descriptor.equals("()V");
    Insertion first = isRun ? Rules.FIRST_IN_RUN : Rules.FIRST.get(owner + "." + name);
    Insertion last = Rules.LAST.get(owner + "." + name);
    if (scope == Scope.METHODS && first == null) {
      return next;
    }
    return new Body(next, first, last, locks, (access & ACC_STATIC) != 0);
  }

  private boolean hasMonitors() {
    return scope.compareTo(Scope.MONITORS) >= 0;
  }

  private final class Body extends MethodVisitor {
    private final Insertion first;
    private final Insertion last;
    private final boolean locks;
    private final boolean isStatic;
    private final Label locked = new Label();

    Body(MethodVisitor next, Insertion first, Insertion last, boolean locks, boolean isStatic) {
      super(ASM9, next);
      this.first = first;
      this.last = last;
      this.locks = locks;
      this.isStatic = isStatic;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      if (first != null) {
        insert(first, 0);
      }
      if (locks) {
        ownMonitor("enter");
        super.visitLabel(locked);
      }
    }

    @Override
    public void visitInsn(int opcode) {
      if ((opcode == Opcodes.MONITORENTER || opcode == Opcodes.MONITOREXIT) && hasMonitors()) {
        monitor(opcode == Opcodes.MONITORENTER ? "enter" : "exit");
        return;
      }
      boolean returns = opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
      if (returns && last != null) {
        if (opcode == Opcodes.ARETURN) {
          super.visitInsn(Opcodes.DUP);
        }
        insert(last, opcode == Opcodes.ARETURN ? 1 : 0);
      }
      if (returns && locks) {
        ownMonitor("exit");
      }
      super.visitInsn(opcode);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String type, String name, String descriptor, boolean isInterface) {
      String signature = name + descriptor.substring(0, descriptor.indexOf(')') + 1);
      Hook onMonitor = Rules.forMonitorCall(signature, scope);
      Hook hook = onMonitor == null ? Rules.forCall(type, signature, scope) : onMonitor;
      if (hook != null) {
        String receiver = onMonitor == null ? "(L" + type + ";" : "(Ljava/lang/Object;";
        call(
            hook, opcode == Opcodes.INVOKESTATIC ? descriptor : receiver + descriptor.substring(1));
      } else if (scope == Scope.SDK
          && signature.equals("<init>()")
          && Rules.SEEDED.containsKey(type)) {
        call(Rules.SEEDED.get(type), "()J");
        super.visitMethodInsn(opcode, type, name, "(J)V", false);
      } else {
        super.visitMethodInsn(opcode, type, name, descriptor, isInterface);
      }
    }

    /** A synchronized method gets a last handler, which leaves the monitor and throws again. */
    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
      if (locks) {
        Label handler = new Label();
        Object[] locals = isStatic ? new Object[0] : new Object[] {owner};
        super.visitLabel(handler);
        super.visitFrame(
            Opcodes.F_FULL, locals.length, locals, 1, new Object[] {"java/lang/Throwable"});
        ownMonitor("exit");
        super.visitInsn(Opcodes.ATHROW);
        super.visitTryCatchBlock(locked, handler, handler, null);
      }
      super.visitMaxs(maxStack + EXTRA_STACK, maxLocals);
    }

    private void insert(Insertion insertion, int onStack) {
      Type[] arguments = Type.getArgumentTypes(insertion.descriptor());
      for (int i = onStack; i < arguments.length; i++) {
        super.visitVarInsn(arguments[i].getOpcode(Opcodes.ILOAD), i - onStack);
      }
      call(insertion.hook(), insertion.descriptor());
    }

    private void ownMonitor(String action) {
      if (isStatic) {
        super.visitLdcInsn(Type.getObjectType(owner));
      } else {
        super.visitVarInsn(Opcodes.ALOAD, 0);
      }
      monitor(action);
    }

    private void monitor(String action) {
      call(new Hook(Rules.MONITORS, action), "(Ljava/lang/Object;)V");
    }

    private void call(Hook hook, String descriptor) {
      changed = true;
      super.visitMethodInsn(Opcodes.INVOKESTATIC, hook.owner(), hook.name(), descriptor, false);
    }
  }
}
