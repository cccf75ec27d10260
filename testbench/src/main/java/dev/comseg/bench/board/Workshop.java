package dev.comseg.bench.board;

import dev.comseg.bench.Setup;
import dev.comseg.rtl.Design;

/**
 * Every board passes through here, untouched. The mutation run, which is test code in this package,
 * puts a workshop of its own in this one's place.
 */
class Workshop {
  static Workshop current = new Workshop();

  Design fit(Setup setup, Design board) {
    return board;
  }

  void inspect(Timeline timeline) {}
}
