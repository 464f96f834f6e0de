# Short names for the CMake commands. On Debian and Ubuntu, missing packages are installed first.
BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CONFIGURE = cmake -S . -B $(BUILD) $(CMAKE_FLAGS)
COMPILE = cmake --build $(BUILD) --parallel $(JOBS)
MAKEFLAGS += --no-print-directory

.PHONY: all demo test bench gallery clean
.NOTPARALLEL:

all:
	@cmake/need_packages command
	$(CONFIGURE)
	$(COMPILE) --target command_and_modules

demo: all
	$(BUILD)/planarc analyze data/samples/awkward.txt data/samples/classics.txt
	$(BUILD)/planarc arrange data/samples/classics.txt
	$(BUILD)/planarc plot data/samples/classics.txt --fill -o $(BUILD)/demo.svg
	@echo "The picture is in $(BUILD)/demo.svg"

test:
	@cmake/need_packages command tests python
	$(CONFIGURE) -DPLANARC_TESTS=ON
	$(COMPILE)
	ctest --test-dir $(BUILD) --parallel $(JOBS) --output-on-failure
	JOBS=$(JOBS) python/check $(BUILD)

bench:
	@cmake/need_packages command peers
	$(CONFIGURE) -DPLANARC_BENCHMARKS=ON
	$(COMPILE) --target benchmarks
	$(BUILD)/bench_curves analyze data/analyze --timeout 20 --csv $(BUILD)/analyze.csv
	$(BUILD)/bench_curves solve data/solve --timeout 20 --csv $(BUILD)/solve.csv
	$(BUILD)/bench_curves arrange data/arrange --timeout 20 --csv $(BUILD)/arrange.csv
	$(BUILD)/bench_algebra data/analyze --timeout 20 --csv $(BUILD)/algebra.csv
	$(BUILD)/bench_isolation data/analyze --timeout 20
	$(BUILD)/bench_paths
	$(BUILD)/bench_shapes
	$(BUILD)/bench_growth
	$(BUILD)/bench_parsing

gallery: all
	for curves in data/gallery/*.txt; do \
	  $(BUILD)/planarc plot $$curves $$(sed -n 's/^# plot //p' $$curves) --width 340 --height 280 \
	    -o docs/gallery/$$(basename $$curves .txt).svg || exit; \
	done
	$(BUILD)/planarc combine difference 'x^4 + y^4 <= 16' 'M-1,0 C0,2 2,3 3,3 C3,0 1,-1 -1,0' -o docs/gallery/bite.svg

clean:
	rm -rf $(BUILD)
