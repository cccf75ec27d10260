package dev.comseg.bench.drive.yosys;

import static dev.comseg.bench.drive.yosys.Words.any;
import static dev.comseg.bench.drive.yosys.Words.apply;
import static dev.comseg.bench.drive.yosys.Words.mux;
import static dev.comseg.bench.drive.yosys.Words.negate;
import static dev.comseg.bench.drive.yosys.Words.not;
import static dev.comseg.bench.drive.yosys.Words.resize;
import static dev.comseg.bench.drive.yosys.Words.shift;
import static dev.comseg.bench.drive.yosys.Words.sign;
import static dev.comseg.netlist.Operator.ADD;
import static dev.comseg.netlist.Operator.AND;
import static dev.comseg.netlist.Operator.EQUAL;
import static dev.comseg.netlist.Operator.INDEX;
import static dev.comseg.netlist.Operator.OR;
import static dev.comseg.netlist.Operator.SHIFT_LEFT;
import static dev.comseg.netlist.Operator.SHIFT_RIGHT;
import static dev.comseg.netlist.Operator.SUBTRACT;
import static dev.comseg.netlist.Operator.XOR;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What each of Yosys's combinational cells computes. */
final class LogicCells {
  /** More cases than this are searched by halves, which keeps the logic shallow. */
  private static final int CHAINED_CASES = 16;

  private static final int WIDEST_PRODUCT = 512;

  private record Case(Expr selected, Expr value) {}

  private final Cell cell;
  private final Wires wires;
  private final int width;
  private final boolean signed;

  private LogicCells(Cell cell, Wires wires) {
    this.cell = cell;
    this.wires = wires;
    width = cell.output().length;
    signed = cell.is("A_SIGNED") && (!cell.has("B") || cell.is("B_SIGNED"));
  }

  static Expr output(Cell cell, Wires wires) {
    LogicCells logic = new LogicCells(cell, wires);
    return resize(logic.result(), logic.width, false);
  }

  private Expr result() {
    return switch (cell.type) {
      case "$pos", "$buf" -> a();
      case "$not" -> not(a());
      case "$neg" -> negate(a());
      case "$and" -> apply(AND, a(), b());
      case "$or" -> apply(OR, a(), b());
      case "$xor" -> apply(XOR, a(), b());
      case "$nand" -> not(apply(AND, a(), b()));
      case "$nor" -> not(apply(OR, a(), b()));
      case "$xnor" -> not(apply(XOR, a(), b()));
      case "$andnot" -> apply(AND, a(), not(b()));
      case "$ornot" -> apply(OR, a(), not(b()));
      case "$add" -> apply(ADD, a(), b());
      case "$sub" -> apply(SUBTRACT, a(), b());
      case "$mul" -> multiply(a(), b());
      case "$div", "$mod" -> divide();
      case "$pow" -> power();
      case "$reduce_and" -> not(any(not(port("A"))));
      case "$reduce_or", "$reduce_bool" -> any(port("A"));
      case "$reduce_xor" -> Words.parity(port("A"));
      case "$reduce_xnor" -> not(Words.parity(port("A")));
      case "$logic_not" -> not(any(port("A")));
      case "$logic_and" -> apply(AND, any(port("A")), any(port("B")));
      case "$logic_or" -> apply(OR, any(port("A")), any(port("B")));
      case "$eq", "$eqx" -> apply(EQUAL, compared("A"), compared("B"));
      case "$ne", "$nex" -> not(apply(EQUAL, compared("A"), compared("B")));
      case "$lt" -> less("A", "B");
      case "$gt" -> less("B", "A");
      case "$le" -> not(less("B", "A"));
      case "$ge" -> not(less("A", "B"));
      case "$shl", "$sshl" -> shift(SHIFT_LEFT, shifted(), port("B"));
      case "$shr" -> shift(SHIFT_RIGHT, shifted(), port("B"));
      case "$sshr" -> shiftArithmetically();
      case "$shift", "$shiftx" -> shiftEitherWay();
      case "$mux", "$pmux" -> select();
      case "$nmux" -> not(select());
      case "$bwmux" -> Words.merge(resize(port("S"), width, false), b(), a());
      case "$bmux" -> pick(cell.port("A"), cell.port("S"));
      case "$lut" -> lookUp();
      default -> throw unknown(cell);
    };
  }

  static BadInputException unknown(Cell cell) {
    return cell.refusal(
        "comseg does not know Yosys's "
            + cell.type
            + " cell; give it the sources, or JSON that was written after Yosys's prep");
  }

  private Expr port(String name) {
    return wires.get(cell.port(name));
  }

  private Expr a() {
    return resize(port("A"), width, signed);
  }

  private Expr b() {
    return resize(port("B"), width, signed);
  }

  private Expr compared(String name) {
    return resize(port(name), Math.max(port("A").width(), port("B").width()), signed);
  }

  private Expr less(String left, String right) {
    return Words.less(compared(left), compared(right), signed);
  }

  private Expr shifted() {
    return resize(port("A"), Math.max(width, port("A").width()), cell.is("A_SIGNED"));
  }

  private Expr shiftArithmetically() {
    Expr a = shifted();
    Expr fill = cell.is("A_SIGNED") ? Words.repeat(sign(a), a.width()) : Words.zero(a.width());
    return apply(XOR, shift(SHIFT_RIGHT, apply(XOR, a, fill), port("B")), fill);
  }

  private Expr shiftEitherWay() {
    Expr a = shifted();
    Expr amount = port("B");
    Expr right = shift(SHIFT_RIGHT, a, amount);
    return cell.is("B_SIGNED")
        ? mux(sign(amount), shift(SHIFT_LEFT, a, negate(amount)), right)
        : right;
  }

  private Expr multiply(Expr a, Expr b) {
    if (a.width() > WIDEST_PRODUCT) {
      throw Limits.exceeded(cell.place, "a product is more than %d bits wide", WIDEST_PRODUCT);
    }
    return Words.multiply(a, b);
  }

  /** The quotient is rounded towards 0, and the remainder has the dividend's sign. */
  private Expr divide() {
    Expr aNegative = isNegative("A");
    Expr bNegative = isNegative("B");
    Words.Division division = Words.divide(magnitude("A"), magnitude("B"));
    boolean quotient = cell.type.equals("$div");
    Expr result = resize(quotient ? division.quotient() : division.remainder(), width, false);
    return mux(quotient ? apply(XOR, aNegative, bNegative) : aNegative, negate(result), result);
  }

  private Expr isNegative(String name) {
    int[] bits = cell.port(name);
    return signed && bits.length > 0 ? wires.get(bits[bits.length - 1]) : Words.zero(1);
  }

  /** Leaves out leading zeros, since each bit of a dividend costs a subtraction. */
  private Expr magnitude(String name) {
    int[] bits = cell.port(name);
    int length = bits.length;
    while (length > 1 && bits[length - 1] == Bits.LOW) {
      length--;
    }
    Expr value = wires.get(Arrays.copyOf(bits, length));
    return mux(isNegative(name), negate(value), value);
  }

  /** Squares and multiplies. A negative exponent leaves nothing of any base but 1 and -1. */
  private Expr power() {
    Expr base = shifted();
    Expr exponent = port("B");
    Expr one = Constant.of(1, base.width());
    Expr result = one;
    Expr square = base;
    for (int i = 0; i < exponent.width(); i++) {
      result = mux(Words.slice(exponent, i, 1), multiply(result, square), result);
      square = multiply(square, square);
    }
    Expr minusOne = cell.is("A_SIGNED") ? Words.ones(base.width()) : one;
    Expr isUnit = apply(OR, apply(EQUAL, base, one), apply(EQUAL, base, minusOne));
    return cell.is("B_SIGNED")
        ? mux(apply(AND, sign(exponent), not(isUnit)), Words.zero(base.width()), result)
        : result;
  }

  /** A case that gives x is left out: any value will do, so it takes another case's. */
  private Expr select() {
    int[] selects = cell.port("S");
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < selects.length; i++) {
      int[] value = Bits.part(cell.port("B"), i, width);
      if (!Bits.areAll(Bits.X, value)) {
        cases.add(new Case(wires.get(selects[i]), wires.get(value)));
      }
    }
    boolean noDefault = Bits.areAll(Bits.X, cell.port("A")) && !cases.isEmpty();
    Expr otherwise = noDefault ? cases.remove(0).value() : a();
    return select(cases, otherwise);
  }

  /** Yosys lists the first case of the source last. */
  private static Expr select(List<Case> cases, Expr otherwise) {
    if (cases.size() > CHAINED_CASES) {
      List<Case> early = cases.subList(cases.size() / 2, cases.size());
      return mux(
          Words.reduce(OR, early.stream().map(Case::selected).toList()),
          select(early.subList(1, early.size()), early.get(0).value()),
          select(cases.subList(0, cases.size() / 2), otherwise));
    }
    Expr result = otherwise;
    for (Case each : cases) {
      result = mux(each.selected(), each.value(), result);
    }
    return result;
  }

  private Expr pick(int[] words, int[] index) {
    if (index.length == 0 || words.length <= width) {
      return wires.get(words);
    }
    int[] rest = Arrays.copyOf(index, index.length - 1);
    return mux(
        wires.get(index[index.length - 1]),
        pick(Bits.part(words, 1, words.length / 2), rest),
        pick(Bits.part(words, 0, words.length / 2), rest));
  }

  private Expr lookUp() {
    int rows = 1 << Math.min(cell.port("A").length, 12);
    return apply(INDEX, wires.get(cell.parameter("LUT", rows)), port("A"));
  }
}
