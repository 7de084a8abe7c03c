fn main() {
    let root = env!("CARGO_MANIFEST_DIR");
    // The programs that count instructions need RAM for several frames, and the photo frame's limit
    // is over 16 KiB. The others must fit in the micro:bit's 16 KiB.
    for program in ["colours", "draw", "pages", "photo", "ram_photo", "send"] {
        println!("cargo::rustc-link-arg-bin={program}=-L{root}/memory/mps2");
    }
    for program in [
        "flash_empty",
        "flash_ours",
        "flash_async",
        "flash_peer",
        "flash_tables",
        "no_panic",
        "no_panic_photo",
        "ram",
        "ram_pages",
    ] {
        println!("cargo::rustc-link-arg-bin={program}=-L{root}/memory/microbit");
    }
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
}
