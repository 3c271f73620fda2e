"""Measures a song's first seconds, each time in a fresh process.

Usage: cold_start.py MNML-BENCH PLUGIN.clap cloud | song | PRESET.mnml...

It times the dense cloud against its own warm cost, or counts the late blocks of a song with eight
instances, or those of each preset on all cores and then on one with AVX2 only.
"""

import os
import statistics
import subprocess
import sys
from pathlib import Path

STARTS = 7


def figures(command, one_core=False):
    environment = dict(os.environ)
    if one_core:
        options = f"{os.getenv('MNML_JAVA_OPTIONS', '')} -XX:UseAVX=2"
        environment["MNML_JAVA_OPTIONS"] = options.strip()
        command = ["taskset", "-c", str(min(os.sched_getaffinity(0))), *command]
    return [float(word) for word in subprocess.check_output(command, env=environment).split()]


def verdict(value, limit):
    return f"{'met' if value <= limit else 'MISSED'} (at most {limit:g})"


def measure_cloud(bench, plugin):
    starts = [figures([bench, "cold-cloud", plugin]) for _ in range(STARTS)]
    rows = [
        ("The first second, over the warm cost", None),
        ("The second second", 1.5),
        ("The third second", None),
        ("Processor time of starting and warming up, s", 4),
        ("The warm cost in real time, % of a core", None),
    ]
    print(f"{f'{STARTS} starts':46}{'median':>8}{'least':>8}{'most':>8}")
    for (name, limit), values in zip(rows, zip(*starts)):
        middle = statistics.median(values)
        ending = f" {verdict(middle, limit)}" if limit else ""
        print(f"{name:46}{middle:8.2f}{min(values):8.2f}{max(values):8.2f}{ending}")


def report_late_blocks(runs):
    native, late, own, worst = zip(*runs)
    print(f"  Late blocks in all: {sum(late):g}, {verdict(sum(late), sum(native))}")
    print(f"  Of those, by the plugin's own work or wait: {sum(own):g}, {verdict(sum(own), 0)}")
    print(f"  A start's worst block, median: {statistics.median(worst):.0f} % of its deadline")


def measure_song(bench, plugin):
    print(f"{STARTS} starts of a song with 8 instances on one thread")
    report_late_blocks([figures([bench, "cold-song", plugin]) for _ in range(STARTS)])


def measure_presets(bench, plugin, presets):
    for title, one_core in (("All cores", False), ("One core, AVX2", True)):
        print(f"{title}: {len(presets)} presets", flush=True)
        runs = []
        for preset in presets:
            runs.append(figures([bench, "cold-preset", plugin, preset], one_core))
            native, late, own, _ = runs[-1]
            if late > 0:
                name = Path(preset).stem
                print(f"  {name}: {late:g} late, {own:g} by its own work or wait; native {native:g}")
        report_late_blocks(runs)


def main():
    bench, plugin = map(os.path.abspath, sys.argv[1:3])
    subjects = sys.argv[3:]
    if subjects == ["cloud"]:
        measure_cloud(bench, plugin)
    elif subjects == ["song"]:
        measure_song(bench, plugin)
    else:
        measure_presets(bench, plugin, [os.path.abspath(preset) for preset in subjects])


if __name__ == "__main__":
    main()
