package dev.comseg.avr.core;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * Writes the little of the class file format that a translation needs, so that the module depends
 * on no library: void methods with no local variables, whose stack is empty at every label.
 */
final class ClassFile {
  static final int STATIC = 0x08;

  static final int ALOAD_0 = 0x2A;
  static final int ALOAD_1 = 0x2B;
  static final int IFEQ = 0x99;
  static final int IF_ICMPEQ = 0x9F;
  static final int GOTO = 0xA7;
  static final int GETSTATIC = 0xB2;
  static final int PUTSTATIC = 0xB3;
  static final int GETFIELD = 0xB4;
  static final int INVOKEVIRTUAL = 0xB6;
  static final int INVOKESPECIAL = 0xB7;

  private static final int LDC_W = 0x13;
  private static final int RETURN = 0xB1;
  private static final int INVOKEINTERFACE = 0xB9;
  private static final int FINAL = 0x10;
  private static final int JAVA_17 = 61;
  private static final int SAME_FRAME_EXTENDED = 251;
  private static final short MAX_STACK = 5;
  private static final short MAX_LOCALS = 2;
  private static final int ROOM = 16 * 1024;

  // The kinds of constant.
  private static final int UTF8 = 1;
  private static final int INTEGER = 3;
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;
  private static final int NAME_AND_TYPE = 12;

  private final ByteBuffer pool = ByteBuffer.allocate(ROOM);
  private final ByteBuffer fields = ByteBuffer.allocate(ROOM);
  private final ByteBuffer methods = ByteBuffer.allocate(ROOM);
  private final ByteBuffer code = ByteBuffer.allocate(ROOM);
  private final Map<Object, Short> constants = new HashMap<>();
  private final Map<Integer, Integer> labels = new HashMap<>();
  private final Map<Integer, Integer> jumps = new HashMap<>();
  private final short self;
  private final short parent;
  private short fieldCount;
  private short methodCount;

  ClassFile(String name, String parentName) {
    self = constant(CLASS, text(name));
    parent = constant(CLASS, text(parentName));
  }

  void constantField(String name, String type) {
    fields.putShort((short) (STATIC | FINAL)).putShort(text(name)).putShort(text(type));
    fields.putShort((short) 0);
    fieldCount++;
  }

  void op(int opcode) {
    code.put((byte) opcode);
  }

  void push(int... numbers) {
    for (int number : numbers) {
      op(LDC_W);
      code.putShort(constant(INTEGER, (short) (number >> 16), (short) number));
    }
  }

  void member(int opcode, String owner, String name, String type) {
    int kind = opcode == INVOKEINTERFACE ? INTERFACE_METHOD : type.startsWith("(") ? METHOD : FIELD;
    short signature = constant(NAME_AND_TYPE, text(name), text(type));
    op(opcode);
    code.putShort(constant(kind, constant(CLASS, text(owner)), signature));
  }

  void invokeInterface(String owner, String name, String type, int arguments) {
    member(INVOKEINTERFACE, owner, name, type);
    code.put((byte) (1 + arguments)).put((byte) 0);
  }

  void label(int label) {
    labels.put(label, code.position());
  }

  void jump(int opcode, int label) {
    jumps.put(code.position(), label);
    op(opcode);
    code.putShort((short) 0);
  }

  /** Makes a method of the code since the last one, and a return. */
  void endMethod(int access, String name, String type) {
    op(RETURN);
    jumps.forEach(
        (at, label) -> code.putShort(at + 1, (short) (labels.getOrDefault(label, 0) - at)));
    int frameBytes = 2 + 3 * labels.size();
    methods.putShort((short) access).putShort(text(name)).putShort(text(type)).putShort((short) 1);
    methods.putShort(text("Code")).putInt(18 + code.position() + frameBytes);
    methods.putShort(MAX_STACK).putShort(MAX_LOCALS).putInt(code.position()).put(code.flip());
    methods.putShort((short) 0).putShort((short) 1); // no exception handler, one attribute
    methods.putShort(text("StackMapTable")).putInt(frameBytes).putShort((short) labels.size());
    int previous = -1;
    for (int at : new TreeSet<>(labels.values())) {
      methods.put((byte) SAME_FRAME_EXTENDED).putShort((short) (at - previous - 1));
      previous = at;
    }
    methodCount++;
    code.clear();
    labels.clear();
    jumps.clear();
  }

  byte[] toBytes() {
    ByteBuffer all = ByteBuffer.allocate(3 * ROOM);
    all.putInt(0xCAFEBABE)
        .putInt(JAVA_17)
        .putShort((short) (constants.size() + 1))
        .put(pool.flip());
    all.putShort((short) FINAL).putShort(self).putShort(parent).putShort((short) 0);
    all.putShort(fieldCount).put(fields.flip()).putShort(methodCount).put(methods.flip());
    all.putShort((short) 0);
    return Arrays.copyOf(all.array(), all.position());
  }

  private short text(String text) {
    if (!constants.containsKey(text)) {
      pool.put((byte) UTF8).putShort((short) text.length()).put(text.getBytes(US_ASCII));
    }
    return indexOf(text);
  }

  private short constant(int kind, short... parts) {
    Object key = List.of(kind, parts[0], parts[parts.length - 1]);
    if (!constants.containsKey(key)) {
      pool.put((byte) kind);
      for (short part : parts) {
        pool.putShort(part);
      }
    }
    return indexOf(key);
  }

  private short indexOf(Object key) {
    return constants.computeIfAbsent(key, unused -> (short) (constants.size() + 1));
  }
}
