"""Drives a simulated chip from Python: python3 hello.py comseg pins --chip ws0010"""

import subprocess
import sys

comseg = subprocess.Popen(sys.argv[1:], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")


def step(line):
    """Sends one line, and returns the values in its answer."""
    print(line, file=comseg.stdin, flush=True)
    answer = comseg.stdout.readline() or sys.exit(comseg.wait())  # comseg has said why
    return answer.rstrip("\n").partition(" ")[2]


step('init; text "Hello"')
print("The address counter is", int(step("status"), 16))
print("Row 1 shows", step("get row 1"), flush=True)
comseg.communicate()
sys.exit(comseg.returncode)
