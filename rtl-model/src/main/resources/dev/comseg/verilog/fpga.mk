# Builds ${name}.bin for an iCE40 HX8K in the CT256 package. It needs yosys, nextpnr-ice40 and
# icepack (on Debian: apt install yosys nextpnr-ice40 fpga-icestorm).
#
#   make            the bitstream; it fails if a clock cannot run at MHZ
#   make MHZ=40     the same with another limit
#   make lockstep   after an export with --testbench: plays the recorded run into the synthesised
#                   netlist, pads included, under Icarus Verilog

# The fastest clock that the datasheet allows. Every clock is held to it.
MHZ = ${mhz}

TOP = ${top}
OUT = ${name}_ice40
SOURCES = \
${sources}
YOSYS_DATA = $(dir $(shell command -v yosys))../share/yosys
CELLS = $(YOSYS_DATA)/ice40/cells_sim.v $(YOSYS_DATA)/simcells.v

.DELETE_ON_ERROR:
.PHONY: lockstep clean

${name}.bin: $(OUT)/$(MHZ)MHz.asc
	icepack $< $@

# A new Yosys leaves $scopeinfo cells, which an old nextpnr cannot place.
$(OUT)/netlist.json: $(SOURCES)
	mkdir -p $(OUT)
	yosys -q -w tri-state -l $(OUT)/yosys.log \
	  -p 'synth_ice40 -top $(TOP); delete t:$$scopeinfo; write_json $@' \
	  -p 'write_verilog -noattr $(OUT)/netlist.v' $(SOURCES)
	@grep -E '^ +([0-9]+ +)?SB_(LUT4|RAM40)' $(OUT)/yosys.log | awk '!seen[$$0]++'

$(OUT)/$(MHZ)MHz.asc: $(OUT)/netlist.json ${name}.pcf
	rm -f $(OUT)/*.asc ${name}.bin
	nextpnr-ice40 -q -l $(OUT)/nextpnr.log --hx8k --package ct256 --freq $(MHZ) \
	  --pcf ${name}.pcf --json $< --asc $@
	@sed -n '/Routing complete/,$$p' $(OUT)/nextpnr.log | grep 'Max frequency'

lockstep: ${name}_testbench.v $(OUT)/netlist.json
	iverilog -DNETLIST -DNO_ICE40_DEFAULT_ASSIGNMENTS -s ${name}_testbench -s ${lockstep} \
	  -o $(OUT)/lockstep.vvp $(filter-out $(TOP).v,$(SOURCES)) $< ${lockstep}.v \
	  $(OUT)/netlist.v $(CELLS)
	vvp -n $(OUT)/lockstep.vvp

${name}_testbench.v:
	$(error there is no recorded run; export again with --testbench SCRIPT)

clean:
	rm -rf $(OUT) ${name}.bin
