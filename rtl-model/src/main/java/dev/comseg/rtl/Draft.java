package dev.comseg.rtl;

import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Statement;
import java.util.List;

/** A statement as the description made it. One choice may hold actions for several clocks. */
sealed interface Draft {
  record Action(String scope, Clocking clocking, Statement statement, Origin origin)
      implements Draft {}

  record Choice(String scope, Expr condition, List<Draft> then, List<Draft> otherwise)
      implements Draft {}
}
