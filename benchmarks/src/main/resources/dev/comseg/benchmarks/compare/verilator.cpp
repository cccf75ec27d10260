// Verilator as a Contender: plays stimulus.txt into the harness and keeps the PinChecksum.
#include <cinttypes>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <vector>

#include "Vharness.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

namespace {

struct Step {
  uint64_t edges;
  uint32_t levels;
};

std::vector<Step> read(std::istream& in) {
  size_t count;
  in >> count;
  std::vector<Step> steps(count);
  for (Step& step : steps) in >> step.edges >> step.levels;
  return steps;
}

class Driver {
 public:
  uint64_t sum = 0;

  explicit Driver(uint32_t idle) {
    top.host = idle;
    top.eval();
    lookAtPins();
  }

  void play(const std::vector<Step>& steps) {
    for (const Step& step : steps) {
      for (uint64_t left = step.edges; left > 0; left--) {
        top.osc = ++edges & 1;
        top.eval();
        // COM and SEG change on rising edges only, or the checksums would differ.
        dumpIf((edges & 1) && lookAtPins());
      }
      if (top.host != step.levels) {
        top.host = step.levels;
        top.eval();
        lookAtPins();
        dumpIf(true);
      }
    }
  }

#if VM_TRACE
  void startTracing() {
    top.trace(&vcd, 1);
    vcd.open("verilator.vcd");
  }
#else
  void startTracing() {}
#endif

 private:
  static constexpr uint64_t SCRAMBLE = 0x9E3779B97F4A7C15;

  Vharness top;
  uint64_t edges = 0;
  uint64_t last[64] = {};

  bool look(int number, uint64_t value) {
    if (VL_LIKELY(value == last[number])) return false;
    last[number] = value;
    uint64_t mixed = (value + ((edges + 1) / 2 * 64 + number) * SCRAMBLE) * SCRAMBLE;
    sum += mixed ^ mixed >> 32;
    return true;
  }

  bool lookAtPins() {
    bool changed = false;
$LOOKS
    return changed;
  }

#if VM_TRACE
  VerilatedVcdC vcd;
  uint64_t others = 0;
  uint64_t time = 0;

  // A dump writes a time even if nothing has changed, so it is called only if something has.
  void dumpIf(bool changed) {
    if ((changed || top.others != others) && vcd.isOpen()) {
      others = top.others;
      time = std::max(time + 1, edges * $HALF_PERIOD);
      vcd.dump(time);
    }
  }
#else
  void dumpIf(bool) {}
#endif
};

}  // namespace

int main() {
  std::ifstream in("stimulus.txt");
  uint32_t idle;
  in >> idle;
  std::vector<Step> preparation = read(in);
  std::vector<Step> round = read(in);

  Verilated::traceEverOn(VM_TRACE);
  Driver driver(idle);
  driver.play(preparation);
  driver.startTracing();
  for (uint64_t rounds; std::cin >> rounds;) {
    while (rounds-- > 0) driver.play(round);
    std::printf("%016" PRIx64 "\n", driver.sum);
    std::fflush(stdout);
  }
}
