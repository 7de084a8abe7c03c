"""Times `epd convert` of a 12-megapixel JPEG beside Pillow. Run it through benches/convert.

`epd` is timed as a whole process, from its start until its file is on the disk. Pillow is timed inside
this process, so Python's start and the imports are left out. Both scale with a triangle filter.
"""

import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import PIL
from PIL import Image, ImageChops

ROUNDS = 15
MOST_TIMES_PILLOW = 2
MOST_MEGABYTES = 256
PANEL = "gdep073e01"
# A 4:3 photo on an 800x480 panel.
FITTED = (640, 480)
INKS = [255, 255, 255, 0, 0, 0, 255, 0, 0, 255, 255, 0, 0, 255, 0, 0, 0, 255]


def write_photo(path: Path, size: tuple[int, int], scene: Image.Image, **options: bool) -> None:
    """Enlarges the scene, and adds a sensor's noise so that the file is as large as a phone's."""
    noise = Image.effect_noise(size, 6).convert("RGB")
    ImageChops.add(scene.resize(size), noise, offset=-128).save(path, quality=92, **options)


def computed_scene() -> Image.Image:
    size = (1024, 768)
    fractal = Image.effect_mandelbrot(size, (-0.9, 0.0, -0.5, 0.3), 200)
    ramps = [ramp("L").resize(size) for ramp in (Image.linear_gradient, Image.radial_gradient)]
    return Image.merge("RGB", [fractal, *ramps])


def pillow(path: Path, draft: bool) -> None:
    palette = Image.new("P", (1, 1))
    palette.putpalette(INKS)
    with Image.open(path) as image:
        if draft:
            image.draft("RGB", FITTED)
        image.resize(FITTED, Image.Resampling.BILINEAR).quantize(palette=palette)


def cpu_seconds() -> float:
    """The CPU time of this process and its finished children, on all threads."""
    usages = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return sum(usage.ru_utime + usage.ru_stime for usage in usages)


def peak_megabytes(command: list) -> float:
    """A child's peak includes its parent's memory at the start, so a small parent starts it."""
    parent = (
        "import resource, subprocess, sys;"
        "subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    return int(subprocess.check_output([sys.executable, "-c", parent, *command])) * 1024 / 1e6


def main(folder: Path, epd: str, scene: Image.Image) -> bool:
    photo = folder / "photo.jpg"
    convert = [epd, "convert", PANEL, photo, folder / "out.bin"]
    with_preview = [*convert, folder / "preview.png"]
    write_photo(photo, (4000, 3000), scene)
    contenders = {
        f"Pillow {PIL.__version__}: open, resize, quantize": lambda: pillow(photo, draft=False),
        "Pillow with `draft()`": lambda: pillow(photo, draft=True),
        "`epd convert`": lambda: subprocess.check_output(convert),
        "`epd convert` with a preview": lambda: subprocess.check_output(with_preview),
    }
    times: dict[str, list[tuple[float, float]]] = {name: [] for name in contenders}
    for _ in range(ROUNDS):
        for name, contender in contenders.items():
            cpu, wall = cpu_seconds(), time.perf_counter()
            contender()
            times[name].append((cpu_seconds() - cpu, time.perf_counter() - wall))
    best = {name: [min(column) for column in zip(*rounds)] for name, rounds in times.items()}
    pillow_cpu = next(iter(best.values()))[0]

    print(f"A 4000x3000 JPEG of {photo.stat().st_size / 1e6:.1f} MB, best of {ROUNDS} runs.\n")
    print("| Converter | CPU, ms | Elapsed, ms | CPU against Pillow |\n|---|--:|--:|--:|")
    for name, (cpu, wall) in best.items():
        print(f"| {name} | {cpu * 1000:.0f} | {wall * 1000:.0f} | {cpu / pillow_cpu:.2f} |")

    print("\n| 8160x6144 JPEG | File, MB | Peak memory, MB |\n|---|--:|--:|")
    peaks = []
    for kind in ("baseline", "progressive"):
        write_photo(photo, (8160, 6144), scene, progressive=kind == "progressive")
        peaks.append(peak_megabytes(with_preview))
        print(f"| {kind} | {photo.stat().st_size / 1e6:.0f} | {peaks[-1]:.0f} |")
    is_fast = best["`epd convert`"][0] <= MOST_TIMES_PILLOW * pillow_cpu
    return is_fast and max(peaks) <= MOST_MEGABYTES


if __name__ == "__main__":
    given = Image.open(sys.argv[2]).convert("RGB") if len(sys.argv) > 2 else computed_scene()
    with tempfile.TemporaryDirectory() as scratch:
        if not main(Path(scratch), sys.argv[1], given):
            sys.exit("FAILED: the time or the memory is over its limit")
